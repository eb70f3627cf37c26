# Two vectors of one class keep it in set operations. Otherwise both lose their attributes.
.setElements <- function(x, other) {
  keepsClass <- is.object(x) && is.atomic(x) && is.object(other) && identical(class(x), class(other))
  if (keepsClass) x else as.vector(x)
}

union <- function(x, y) unique(c(.setElements(x, y), .setElements(y, x)))

intersect <- function(x, y) {
  if (is.null(x) || is.null(y)) {
    return(NULL)
  }
  left <- unique(.setElements(x, y))
  right <- .setElements(y, x)
  unname(c(left[left %in% right], right[0L]))
}

setdiff <- function(x, y) {
  left <- .setElements(x, y)
  unique(left[!(left %in% .setElements(y, x))])
}

setequal <- function(x, y) {
  left <- .setElements(x, y)
  right <- .setElements(y, x)
  all(left %in% right) && all(right %in% left)
}

# `table` is the name that `set` had in earlier versions of R.
is.element <- function(el, set = table, table) .setElements(el, set) %in% .setElements(set, el)

`%notin%` <- function(x, table) match(x, table, nomatch = 0L) == 0L
