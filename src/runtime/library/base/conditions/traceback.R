.traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", -1L)) {
  if (is.null(x)) {
    x <- rev(.lastErrorCalls())
  } else if (is.numeric(x)) {
    calls <- rev(.reportedCalls())
    x <- calls[seq_along(calls) > x]
  }
  if (length(x) == 0L) return(NULL)
  lapply(x, function(call) {
    if (is.character(call)) call else structure(deparse(call, nlines = max.lines), srcref = attr(call, "srcref"))
  })
}

.placeOfTracedCall <- function(lines) {
  place <- attr(lines, "srcref")
  if (is.null(place)) "" else paste0(" at ", basename(attr(place, "srcfile")$filename), "#", place[[1L]])
}

traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", -1L)) {
  calls <- .traceback(x, max.lines = max.lines)
  if (is.null(calls)) cat("No traceback available", "\n")
  for (i in seq_along(calls)) {
    label <- paste0(length(calls) - i + 1L, ": ")
    margins <- c(label, rep(strrep(" ", nchar(label)), length(calls[[i]]) - 1L))
    cat(paste0(margins, calls[[i]], collapse = "\n"), .placeOfTracedCall(calls[[i]]), "\n", sep = "")
  }
  invisible(calls)
}
