# Vectors whose elements each come from one of several others.

# Element i is from `values[[choices[i]]]`, in the type that all the values share.
.chooseFrom <- function(values, choices, labels, call = parent.frame(), sizeOrigin = "") {
  size <- length(choices)
  sizes <- vapply(values, .size, 0L, USE.NAMES = FALSE)
  isAbsent <- vapply(values, is.null, NA)
  for (index in which(!sizes %in% c(1L, size) & !isAbsent)) {
    text <- "%s must be length %d%s or one, not %d."
    abort(sprintf(text, labels[[index]], size, sizeOrigin, sizes[[index]]), call = call)
  }
  pool <- .combine(unname(values), function(pieces, first, second) {
    types <- vapply(pieces[c(first, second)], .typeName, "")
    abort(sprintf("%s must be a %s vector, not a %s vector.", labels[[second]], types[1], types[2]),
          call = call)
  })
  starts <- replace(cumsum(sizes) - sizes + 1L, isAbsent, NA)
  .slice(pool, starts[choices] + (seq_len(size) - 1L) * (sizes[choices] != 1L))
}

# if_else() and case_when() assign into their first value, which thus keeps its levels, zone or units.
.likeFirst <- function(chosen, first) {
  if (!is.object(first) || is.list(first) || !identical(class(chosen), class(first))) return(chosen)
  replace(first[rep(NA_integer_, length(chosen))], seq_along(chosen), chosen)
}

if_else <- function(condition, true, false, missing = NULL) {
  if (!is.logical(condition)) {
    abort(sprintf("`condition` must be a logical vector, not a %s vector.", .typeName(condition)))
  }
  choices <- replace(2L - as.vector(condition), is.na(condition), 3L)
  labels <- c("`true`", "`false`", "`missing`")
  chosen <- .chooseFrom(list(true, false, missing), choices, labels, sizeOrigin = " (length of `condition`)")
  if (is.null(dim(chosen))) unname(.likeFirst(chosen, true)) else chosen
}

.evaluateCases <- function(cases, call = parent.frame()) {
  cases <- Filter(Negate(is.null), cases)
  if (length(cases) == 0L) abort("No cases provided.", call = call)
  tests <- values <- vector("list", length(cases))
  for (index in seq_along(cases)) {
    case <- cases[[index]]
    if (is_quosure(case)) case <- eval_tidy(case)
    if (!is_formula(case) || length(case) != 3L) {
      abort(sprintf("Case %d must be a two-sided formula.", index), call = call)
    }
    tests[index] <- list(eval_tidy(case[[2L]], env = environment(case)))
    values[index] <- list(eval_tidy(case[[3L]], env = environment(case)))
  }
  list(tests = tests, values = values)
}

.firstTrue <- function(tests, values, default, size, call = parent.frame()) {
  choices <- rep.int(length(tests) + 1L, size)
  for (index in rev(seq_along(tests))) {
    test <- tests[[index]]
    if (!is.logical(test) || !length(test) %in% c(1L, size)) {
      text <- "LHS of case %d must be a logical vector of length %d or one."
      abort(sprintf(text, index, size), call = call)
    }
    choices[which(rep_len(test, size))] <- index
  }
  labels <- c(paste("Case", seq_along(tests)), "`.default`")
  unname(.chooseFrom(c(values, list(default)), choices, labels, call))
}

case_when <- function(..., .default = NULL, .unmatched = "default", .ptype = NULL, .size = NULL) {
  .refuseGiven(
    "case_when", .unmatched = .unmatched != "default", .ptype = !is.null(.ptype), .size = !is.null(.size)
  )
  cases <- .evaluateCases(list2(...))
  size <- .commonSize(c(lengths(cases$tests), vapply(cases$values, NROW, 0L)))
  chosen <- .firstTrue(cases$tests, cases$values, .default, size)
  # A version that has `.default` also finds the type that all the values share.
  if (is.null(.default)) unname(.likeFirst(chosen, cases$values[[1L]])) else chosen
}

case_match <- function(.x, ..., .default = NULL, .ptype = NULL) {
  .refuseGiven("case_match", .ptype = !is.null(.ptype))
  cases <- .evaluateCases(list2(...))
  .firstTrue(lapply(cases$tests, `%in%`, x = .x), cases$values, .default, length(.x))
}

coalesce <- function(..., .ptype = NULL, .size = NULL) {
  .refuseGiven("coalesce", .ptype = !is.null(.ptype), .size = !is.null(.size))
  values <- list2(...)
  if (length(values) == 0L) abort("`...` can't be empty.")
  if (is.data.frame(values[[1L]])) {
    return(.withColumns(values[[1L]], do.call(Map, c(list(coalesce), values))))
  }
  size <- .commonSize(lengths(values))
  choices <- rep.int(1L, size)
  for (index in rev(seq_along(values))) choices[rep_len(!is.na(values[[index]]), size)] <- index
  chosen <- .chooseFrom(values, choices, sprintf("`..%d`", seq_along(values)))
  if (length(values[[1L]]) == size) `names<-`(chosen, names(values[[1L]])) else chosen
}

na_if <- function(x, y) {
  if (!length(y) %in% c(1L, length(x))) {
    abort(sprintf("`y` must be length %d (same as `x`) or one, not %d.", length(x), length(y)))
  }
  x[x == y] <- NA
  x
}

recode <- function(.x, ..., .default = NULL, .missing = NULL) {
  values <- list2(...)
  if (length(values) == 0L && is.null(.default)) abort("No replacements provided.")
  if (is.factor(.x)) {
    if (!is.null(.missing)) abort("`.missing` is not supported for factors.")
    recoded <- recode(levels(.x), !!!values, .default = .default)
    return(if (is.character(recoded)) `levels<-`(.x, recoded) else recoded[as.integer(.x)])
  }
  keys <- names(values) %||% seq_along(values)
  choices <- match(.x, if (is.numeric(.x)) as.numeric(keys) else keys, length(values) + 1L)
  choices[is.na(.x)] <- length(values) + 2L
  if (is.null(.default) && identical(class(values[[1L]]), class(.x))) .default <- .x
  if (is.null(.default) && any(choices == length(values) + 1L)) {
    warn(paste(
      "Unreplaced values treated as NA as `.x` is not compatible.",
      "Please specify replacements exhaustively or supply `.default`.", sep = "\n"
    ))
  }
  labels <- c(sprintf("`%s`", keys), "`.default`", "`.missing`")
  unname(.chooseFrom(c(values, list(.default, .missing)), choices, labels))
}

recode_factor <- function(.x, ..., .default = NULL, .missing = NULL, .ordered = FALSE) {
  recoded <- as.vector(recode(.x, ..., .default = .default, .missing = .missing))
  wanted <- c(unlist(list2(...)), .default, .missing, if (is.factor(.x)) levels(.x), recoded)
  factor(recoded, base::intersect(wanted, recoded), ordered = .ordered)
}

between <- function(x, left, right) {
  isInside <- x >= left & x <= right
  replace(isInside, rep_len(is.na(left) | is.na(right), length(isInside)), NA)
}

near <- function(x, y, tol = .Machine$double.eps^0.5) abs(x - y) < tol
