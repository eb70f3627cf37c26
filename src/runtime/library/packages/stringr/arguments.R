# Checks that stringr's functions share.

.as_text <- function(x) {
  if (is.character(x) && is.null(attributes(x))) {
    return(x)
  }
  if (is.list(x) && any(lengths(x) != 1L)) {
    warning(simpleWarning("argument is not an atomic vector; coercing", sys.call(-1L)))
  }
  as.vector(as.character(x))
}

# The size that named vectors recycle to: only those of size one are repeated.
.common_size <- function(vectors, call) {
  sizes <- lengths(vectors)
  fixed <- sizes[sizes != 1L]
  if (length(fixed) == 0L) {
    return(1L)
  }
  if (any(fixed != fixed[[1L]])) {
    purrr:::.stop_recycling(fixed, call)
  }
  fixed[[1L]]
}

.stop_type <- function(x, name, expected, call) {
  found <- purrr:::.describe(x, value = TRUE)
  abort(sprintf("`%s` must be %s, not %s.", name, expected, found), call = call)
}

.check_string <- function(x, name, call = parent.frame()) {
  if (!is.character(x) || length(x) != 1L || is.na(x)) {
    .stop_type(x, name, "a single string", call)
  }
}

.check_flag <- function(x, name, call = parent.frame()) {
  if (!is.logical(x) || length(x) != 1L || is.na(x)) {
    .stop_type(x, name, "`TRUE` or `FALSE`", call)
  }
}

.refuse_options <- function(name, ...) {
  if (...length() > 0L) {
    .unsupported(sprintf("argument '...' of '%s'", name))
  }
}
