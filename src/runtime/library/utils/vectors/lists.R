hasName <- function(x, name) name %in% names(x)

modifyList <- function(x, val, keep.null = FALSE) {
  stopifnot(is.list(x), is.list(val))
  known <- names(x)
  for (name in names(val)[nzchar(names(val))]) {
    value <- val[[name]]
    if (is.list(value) && name %in% known && is.list(x[[name]])) {
      value <- modifyList(x[[name]], value, keep.null = keep.null)
    }
    if (keep.null) x[name] <- list(value) else x[[name]] <- value
  }
  x
}
