formatUL <- function(x, label = "*", offset = 0, width = 0.9 * getOption("width")) {
  .formatItems(x, rep_len(label, length(x)), offset, width)
}

formatOL <- function(x, type = "arabic", offset = 0, start = 1, width = 0.9 * getOption("width")) {
  numbers <- seq.int(start, length.out = length(x))
  styles <- c("arabic", "Alph", "alph", "Roman", "roman")
  style <- c(styles[match(type, c("1", "A", "a", "I", "i"), 0L)], type)[1L]
  labels <- switch(match.arg(style, styles),
    arabic = numbers,
    Alph = LETTERS[numbers],
    alph = letters[numbers],
    Roman = as.character(as.roman(numbers)),
    roman = tolower(as.roman(numbers))
  )
  .formatItems(x, format(sprintf("%s.", labels), justify = "right"), offset, width)
}

.formatItems <- function(x, labels, offset, width) {
  margins <- sprintf("%s%s ", strrep(" ", offset), labels)
  wrap <- function(text, margin) {
    indent <- nchar(margin, "width")
    lines <- strwrap(text, width = width - indent)
    paste0(c(margin, rep(strrep(" ", indent), length(lines) - 1L)), lines)
  }
  as.character(unlist(Map(wrap, as.character(x), margins)))
}

timestamp <- function(stamp = date(), prefix = "##------ ", suffix = " ------##", quiet = FALSE) {
  lines <- paste0(prefix, stamp, suffix)
  if (interactive()) .setCommandHistory(c(.commandHistory(), lines))
  if (!quiet) writeLines(lines)
  invisible(lines)
}
