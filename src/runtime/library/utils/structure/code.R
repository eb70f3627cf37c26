# What `str()` shows of functions and other code.

.strFunction <- function(x, style) {
  header <- deparse(if (is.null(args(x))) x else args(x), width.cutoff = .strCutoff(style))
  if (length(header) > 1L) header <- header[-length(header)]
  cat(paste(header, collapse = "\n"), " \n", sep = "")
  NULL
}

.strDots <- function(x, style) {
  labels <- names(x) %||% character(length(x))
  entries <- paste0(labels, ifelse(nzchar(labels), "=", ""), "*")
  cat("length ", length(x), ", mode \"...\": (", toString(entries), ")\n", sep = "")
  "names"
}

.strLanguage <- function(x, style) {
  text <- if (is.symbol(x)) {
    paste(" symbol", as.character(x))
  } else if (is.expression(x)) {
    shown <- round(0.75 * style$vec.len)
    paste0("  ", .strCode(x[seq_len(min(shown, length(x)))], style), if (length(x) > shown) " ...")
  } else {
    paste0(" language", if (mode(x) == "(") ", mode \"(\":", " ", .strCode(x, style))
  }
  cat(if (is.object(x)) .strClasses(oldClass(x)), text, "\n", sep = "")
  c("class", "names")
}

.strCutoff <- function(style) min(500, max(20, style$width - 10))

.strCode <- function(x, style) {
  if (style$drop.deparse.attr && is.call(x)) attributes(x) <- NULL
  limit <- if (is.null(style$deparse.lines)) -1L else style$deparse.lines
  lines <- deparse(x, width.cutoff = .strCutoff(style), nlines = limit)
  isBlock <- is.call(x) && identical(x[[1L]], quote(`{`)) && length(lines) > 2L
  text <- if (isBlock) {
    paste0("{  ", paste(trimws(lines[-c(1L, length(lines))]), collapse = "; "), " }")
  } else {
    paste(lines, collapse = " ")
  }
  .strTruncate(text, style$nchar.max, "")
}
