# Set operations on the rows of frames.

.isRowOf <- function(x, y, ...) {
  check_dots_empty0(..., call = parent.frame())
  if (!base::setequal(names(x), names(y))) {
    abort("`x` and `y` are not compatible.", call = parent.frame())
  }
  !is.na(.rowIn(x, y, names(x)))
}

.rowIn <- function(x, y, by) {
  ids <- .matchKeys(.subset(x, by), .subset(y, by))
  match(ids$x, ids$y)
}

intersect <- function(x, y, ...) UseMethod("intersect")

intersect.default <- function(x, y, ...) base::intersect(x, y, ...)

intersect.data.frame <- function(x, y, ...) distinct(.keepRows(x, which(.isRowOf(x, y, ...))))

setdiff <- function(x, y, ...) UseMethod("setdiff")

setdiff.default <- function(x, y, ...) base::setdiff(x, y, ...)

setdiff.data.frame <- function(x, y, ...) distinct(.keepRows(x, which(!.isRowOf(x, y, ...))))

union <- function(x, y, ...) UseMethod("union")

union.default <- function(x, y, ...) base::union(x, y, ...)

union.data.frame <- function(x, y, ...) distinct(bind_rows(x, .keepRows(y, which(!.isRowOf(y, x, ...)))))

union_all <- function(x, y) if (is.data.frame(x)) bind_rows(x, y) else .combine(list(x, y))

setequal <- function(x, y, ...) UseMethod("setequal")

setequal.default <- function(x, y, ...) base::setequal(x, y, ...)

setequal.data.frame <- function(x, y, ...) all(.isRowOf(x, y, ...), .isRowOf(y, x))
