# Functions that dplyr has retired and older scripts still use. Those ending in `_` take code as values.

.asQuosures <- function(codes, env) {
  lapply(codes, function(code) as_quosure(if (is_string(code)) parse_expr(code) else code, env))
}

.warnDeprecated <- function(argument, verb, advice = NULL) {
  text <- sprintf("The `%s` argument of `%s()` is deprecated as of dplyr 1.0.0.", argument, verb)
  warn(c(text, advice), "lifecycle_warning_deprecated")
}

.takingCode <- function(verb) {
  function(.data, ..., .dots = list()) verb(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()))
}

arrange_ <- function(.data, ..., .dots = list(), .by_group = FALSE) {
  arrange(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()), .by_group = .by_group)
}

distinct_ <- function(.data, ..., .dots = list(), .keep_all = FALSE) {
  distinct(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()), .keep_all = .keep_all)
}

filter_ <- .takingCode(filter)

mutate_ <- .takingCode(mutate)

rename_ <- .takingCode(rename)

select_ <- .takingCode(select)

slice_ <- .takingCode(slice)

summarise_ <- .takingCode(summarise)

transmute_ <- .takingCode(transmute)

summarize_ <- summarise_

group_by_ <- function(.data, ..., .dots = list(), add = FALSE, .drop = group_by_drop_default(.data)) {
  group_by(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()), .add = add, .drop = .drop)
}

count_ <- function(x, vars, wt = NULL, sort = FALSE, .drop = group_by_drop_default(x)) {
  weight <- .asQuosures(list(wt), parent.frame())[[1L]]
  count(x, !!!.asQuosures(as.list(vars), parent.frame()), wt = !!weight, sort = sort, .drop = .drop)
}

.eachOf <- function(data, quosures) if (length(quosures) == 0L) tbl_nongroup_vars(data) else quosures

mutate_each <- function(tbl, funs, ...) mutate_at(tbl, .eachOf(tbl, enquos(...)), funs)

summarise_each <- function(tbl, funs, ...) summarise_at(tbl, .eachOf(tbl, enquos(...)), funs)

summarize_each <- summarise_each

tbl_df <- function(data) as_tibble(data)

as.tbl <- function(x) as_tibble(x)

add_rownames <- function(df, var = "rowname") as_tibble(df, rownames = var)
