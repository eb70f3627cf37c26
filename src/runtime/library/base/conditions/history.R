warnings <- function(...) {
  last <- .lastWarnings()
  if (is.null(last)) NULL else structure(last, dots = list(...), class = "warnings")
}

print.warnings <- function(x, tags, header = ngettext(n, "Warning message:\n", "Warning messages:\n"),
                           ...) {
  n <- length(x)
  if (n == 0L) return(invisible(x))
  if (missing(tags)) tags <- if (n == 1L) "" else paste0(seq_len(n), ": ")
  message(header, appendLF = FALSE)
  for (i in seq_len(n)) {
    text <- names(x)[i]
    if (!is.null(x[[i]])) {
      call <- deparse(x[[i]], width.cutoff = 50L, nlines = 2L)
      width <- nchar(tags[i]) + nchar(call[1L]) + nchar(sub("\n.*", "", text))
      text <- paste0(
        "In ", call[1L], if (length(call) > 1L) " ...", " :",
        if (width > 75L) "\n  " else " ", text
      )
    }
    message(tags[i], text)
  }
  invisible(x)
}

.traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", -1L)) {
  if (is.null(x)) {
    x <- rev(.lastErrorCalls())
  } else if (is.numeric(x)) {
    calls <- rev(sys.calls())
    x <- calls[seq_along(calls) > x + 1L]
  }
  if (length(x) == 0L) return(NULL)
  lapply(x, function(call) if (is.character(call)) call else deparse(call, nlines = max.lines))
}

traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", -1L)) {
  calls <- .traceback(x, max.lines)
  if (is.null(calls)) cat("No traceback available", "\n")
  for (i in seq_along(calls)) {
    label <- paste0(length(calls) - i + 1L, ": ")
    margins <- c(label, rep(strrep(" ", nchar(label)), length(calls[[i]]) - 1L))
    cat(paste0(margins, calls[[i]]), sep = "\n")
  }
  invisible(calls)
}
