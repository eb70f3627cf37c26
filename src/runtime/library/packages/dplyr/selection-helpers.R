.selectionHelpers <- list(
  all_of = all_of, any_of = any_of, contains = contains, ends_with = ends_with,
  everything = everything, last_col = last_col, matches = matches, num_range = num_range,
  one_of = one_of, starts_with = starts_with, where = where
)

.selectableNames <- function(vars = NULL) {
  vars %||% names(.fromCallers(".selectionScope")$data) %||% abort(
    sprintf("`%s()` must be used within a *selecting* function.", deparse(sys.call(-1L)[[1L]])),
    call = NULL
  )
}

.matchingNames <- function(patterns, ignoreCase, labels, test) {
  fold <- if (ignoreCase) tolower else identity
  unique(unlist(lapply(fold(patterns), function(pattern) which(test(fold(labels), pattern)))))
}

starts_with <- function(match, ignore.case = TRUE, vars = NULL) {
  vars <- .selectableNames(vars)
  .matchingNames(match, ignore.case, vars, startsWith)
}

ends_with <- function(match, ignore.case = TRUE, vars = NULL) {
  vars <- .selectableNames(vars)
  .matchingNames(match, ignore.case, vars, endsWith)
}

contains <- function(match, ignore.case = TRUE, vars = NULL) {
  vars <- .selectableNames(vars)
  .matchingNames(match, ignore.case, vars, function(labels, part) grepl(part, labels, fixed = TRUE))
}

matches <- function(match, ignore.case = TRUE, perl = FALSE, vars = NULL) {
  vars <- .selectableNames(vars)
  unique(unlist(lapply(match, grep, vars, ignore.case = ignore.case, perl = perl)))
}

num_range <- function(prefix, range, suffix = "", width = NULL, vars = NULL) {
  if (!is.null(width)) range <- sprintf("%0*d", width, range)
  any_of(paste0(prefix, range, suffix), vars = vars)
}

everything <- function(vars = NULL) {
  vars <- .selectableNames(vars)
  seq_along(vars)
}

last_col <- function(offset = 0L, vars = NULL) length(.selectableNames(vars)) - as.integer(offset)

all_of <- function(x) x

any_of <- function(x, ..., vars = NULL) {
  check_dots_empty0(...)
  vars <- .selectableNames(vars)
  positions <- match(x, if (is.numeric(x)) seq_along(vars) else vars)
  structure(positions, names = names(x))[!is.na(positions)]
}

one_of <- function(..., .vars = NULL) {
  unknown <- base::setdiff(c(...), .selectableNames(.vars))
  if (length(unknown) > 0L) warn(paste("Unknown columns:", toString(sprintf("`%s`", unknown))))
  any_of(c(...), vars = .vars)
}

where <- function(fn) {
  predicate <- as_function(fn)
  function(x) {
    verdict <- predicate(x)
    if (isTRUE(verdict) || isFALSE(verdict)) return(verdict)
    abort("Predicate must return `TRUE` or `FALSE`.", call = quote(where()))
  }
}

group_cols <- function(vars = NULL, data = NULL) {
  data <- data %||% .fromCallers(".selectionScope")$data
  match(group_vars(data), vars %||% names(data))
}
