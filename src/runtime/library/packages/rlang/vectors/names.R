set_names <- function(x, nm = x, ...) {
  if (!is_vector(x) && !is.null(x)) abort("`x` must be a vector")
  if (is.null(nm) || is.null(x)) return(`names<-`(x, NULL))
  if (is.function(nm) || is_formula(nm)) {
    nm <- as_function(nm)(names(x) %||% as.character(x), ...)
  } else if (...length() > 0L) {
    nm <- c(nm, ...)
  }
  nm <- as.character(nm)
  if (length(nm) != 1L && length(nm) != length(x)) {
    problem <- "The size of `nm` (%d) must be compatible with the size of `x` (%d)."
    abort(sprintf(problem, length(nm), length(x)))
  }
  `names<-`(x, rep_len(nm, length(x)))
}

names2 <- function(x) {
  if (is.environment(x)) abort("Use `env_names()` for environments.")
  labels <- names(x)
  if (is.null(labels)) character(length(x)) else replace(labels, is.na(labels), "")
}

`names2<-` <- function(x, value) `names<-`(x, replace(value, is.na(value), ""))

have_name <- function(x) nzchar(names2(x))

has_name <- function(x, name) name %in% names2(x)

is_named <- function(x) !is.null(names(x)) && all(have_name(x))

is_named2 <- function(x) all(have_name(x))

is_dictionaryish <- function(x) if (length(x) == 0L) !is.null(x) else is_named(x) && !anyDuplicated(names(x))

`%@%` <- function(x, name) {
  name <- as_string(substitute(name))
  if (isS4(x)) methods::slot(x, name) else attr(x, name, exact = TRUE)
}

`%@%<-` <- function(x, name, value) {
  name <- as_string(substitute(name))
  if (isS4(x)) methods::`slot<-`(x, name, value = value) else `attr<-`(x, name, value)
}
