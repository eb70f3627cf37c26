# Checks that stringr's functions share.

.asText <- function(x) {
  if (is.character(x) && is.null(attributes(x))) {
    return(x)
  }
  if (is.list(x) && any(lengths(x) != 1L)) {
    warning(simpleWarning("argument is not an atomic vector; coercing", sys.call(-1L)))
  }
  as.vector(as.character(x))
}

# The size that named vectors recycle to: only those of size one are repeated.
.commonSize <- function(vectors, call) {
  sizes <- lengths(vectors)
  fixed <- sizes[sizes != 1L]
  if (length(fixed) == 0L) {
    return(1L)
  }
  if (any(fixed != fixed[[1L]])) {
    purrr:::.stopRecycling(fixed, call)
  }
  fixed[[1L]]
}

.stopType <- function(x, name, expected, call) {
  found <- purrr:::.describe(x, value = TRUE)
  abort(sprintf("`%s` must be %s, not %s.", name, expected, found), call = call)
}

.checkString <- function(x, name, call = parent.frame()) {
  if (!is.character(x) || length(x) != 1L || is.na(x)) {
    .stopType(x, name, "a single string", call)
  }
}

.checkFlag <- function(x, name, call = parent.frame()) {
  if (!is.logical(x) || length(x) != 1L || is.na(x)) {
    .stopType(x, name, "`TRUE` or `FALSE`", call)
  }
}

.refuseOptions <- function(name, ...) {
  if (...length() > 0L) {
    .unsupported(sprintf("argument '...' of '%s'", name))
  }
}
