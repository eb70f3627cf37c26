# Functions that purrr has retired and older scripts still use.

invoke <- function(.f, .x = NULL, ..., .env = NULL) {
  do.call(.f, c(as.list(.x), list(...)), envir = .env %||% parent.frame())
}

.invokeEach <- function(.type, .f, .x, .env, ...) {
  .map2(.type, if (is.function(.f)) list(.f) else .f, .x, invoke, ..., .env = .env)
}

invoke_map <- function(.f, .x = list(NULL), ..., .env = NULL) {
  .invokeEach("list", .f, .x, .env %||% parent.frame(), ...)
}

invoke_map_lgl <- function(.f, .x = list(NULL), ..., .env = NULL) {
  .invokeEach("logical", .f, .x, .env %||% parent.frame(), ...)
}

invoke_map_int <- function(.f, .x = list(NULL), ..., .env = NULL) {
  .invokeEach("integer", .f, .x, .env %||% parent.frame(), ...)
}

invoke_map_dbl <- function(.f, .x = list(NULL), ..., .env = NULL) {
  .invokeEach("double", .f, .x, .env %||% parent.frame(), ...)
}

invoke_map_chr <- function(.f, .x = list(NULL), ..., .env = NULL) {
  .invokeEach("character", .f, .x, .env %||% parent.frame(), ...)
}

cross <- function(.l, .filter = NULL) {
  grid <- expand.grid(lapply(unname(.l), seq_along))
  combinations <- pmap(grid, function(...) map2(.l, c(...), function(x, i) x[[i]]))
  if (is.null(.filter)) {
    return(combinations)
  }
  discard(combinations, function(values) do.call(as_mapper(.filter), unname(values)))
}

cross2 <- function(.x, .y, .filter = NULL) {
  cross(list(.x, .y), .filter)
}

cross3 <- function(.x, .y, .z, .filter = NULL) {
  cross(list(.x, .y, .z), .filter)
}

cross_df <- function(.l, .filter = NULL) {
  tibble::as_tibble(simplify_all(transpose(cross(.l, .filter))))
}

prepend <- function(x, values, before = NULL) {
  append(x, values, after = (before %||% 1L) - 1L)
}

rerun <- function(.n, ...) {
  code <- enquos(...)
  isSingle <- length(code) == 1L && !any(nzchar(names(code)))
  lapply(seq_len(.n), function(i) {
    values <- lapply(code, eval_tidy)
    if (isSingle) values[[1L]] else if (any(nzchar(names(code)))) values else unname(values)
  })
}

lift_dl <- function(..f, ..., .unnamed = FALSE) {
  force(..f)
  defaults <- list(...)
  function(.x = list(), ...) do.call(..f, c(if (.unnamed) unname(.x) else .x, defaults, list(...)))
}

lift <- lift_dl

lift_dv <- function(..f, ..., .unnamed = FALSE) {
  lifted <- lift_dl(..f, ..., .unnamed = .unnamed)
  function(.x, ...) lifted(as.list(.x), ...)
}

lift_ld <- function(..f, ...) {
  force(..f)
  defaults <- list(...)
  function(...) do.call(..f, c(list(list(...)), defaults))
}

lift_vd <- function(..f, ..., .type = NULL) {
  force(..f)
  defaults <- list(...)
  function(...) do.call(..f, c(list(as_vector(list(...), .type)), defaults))
}

rbernoulli <- function(n, p = 0.5) stats::runif(n) > 1 - p

rdunif <- function(n, b, a = 1) sample(abs(b - a) + 1, n, replace = TRUE) + min(a, b) - 1

when <- function(., ...) {
  cases <- list(...)
  isFormula <- vapply(cases, is_formula, NA)
  data <- c(list(. = .), cases[!isFormula])
  for (case in cases[isFormula]) {
    if (length(case) == 2L || isTRUE(eval(case[[2L]], data, f_env(case)))) {
      return(eval(f_rhs(case), data, f_env(case)))
    }
  }
  NULL
}

invoke_map_dfr <- function(.f, .x = list(NULL), ..., .env = NULL) {
  dplyr::bind_rows(invoke_map(.f, .x, ..., .env = .env %||% parent.frame()))
}

invoke_map_df <- invoke_map_dfr

invoke_map_dfc <- function(.f, .x = list(NULL), ..., .env = NULL) {
  dplyr::bind_cols(invoke_map(.f, .x, ..., .env = .env %||% parent.frame()))
}

lift_vl <- function(..f, ..., .type = NULL) {
  force(..f)
  defaults <- list(...)
  function(.x = list(), ...) do.call(..f, c(list(as_vector(.x, .type)), defaults, list(...)))
}

lift_lv <- function(..f, ...) {
  force(..f)
  defaults <- list(...)
  function(.x, ...) do.call(..f, c(list(as.list(.x)), defaults, list(...)))
}

reduce_right <- function(.x, .f, ..., .init) reduce(rev(.x), .f, ..., .init = .init)

reduce2_right <- function(.x, .y, .f, ..., .init) reduce2(rev(.x), rev(.y), .f, ..., .init = .init)

accumulate_right <- function(.x, .f, ..., .init) rev(accumulate(rev(.x), .f, ..., .init = .init))

update_list <- function(.x, ...) {
  valueOf <- function(value) if (is_formula(value)) eval_tidy(f_rhs(value), .x, f_env(value)) else value
  list_modify(.x, !!!lapply(list2(...), valueOf))
}
