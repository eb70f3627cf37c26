warnings <- function(...) {
  last <- baseenv()[["last.warning"]]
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

`[.warnings` <- function(x, ...) structure(NextMethod(), dots = attr(x, "dots"), class = "warnings")

c.warnings <- function(..., recursive = FALSE) {
  structure(NextMethod(), dots = attr(..1, "dots"), class = "warnings")
}

.warningKeys <- function(x) paste(names(x), vapply(unclass(x), deparse1, ""))

duplicated.warnings <- function(x, incomparables = FALSE, ...) {
  duplicated(.warningKeys(x), incomparables, ...)
}

unique.warnings <- function(x, incomparables = FALSE, ...) x[!duplicated(x, incomparables, ...)]

summary.warnings <- function(object, ...) {
  keys <- .warningKeys(object)
  counts <- tabulate(match(keys, unique(keys)))
  structure(unique(object), counts = counts, class = "summary.warnings")
}

print.summary.warnings <- function(x, ...) {
  counts <- attr(x, "counts")
  if (length(x) == 1L) return(print.warnings(x, header = sprintf("%d identical warnings:\n", counts)))
  header <- sprintf("Summary of (a total of %d) warning messages:\n", sum(counts))
  print.warnings(x, tags = paste0(format(counts), "x : "), header = header)
}
