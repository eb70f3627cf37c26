# Tables in Markdown's pipe format.

kable <- function(x, format, digits = getOption("digits"), row.names = NA, col.names = NA, align,
                  caption = opts_current$get("tab.cap"), label = NULL, format.args = list(), escape = TRUE, ...) {
  if (missing(format) || is.null(format)) format <- getOption("knitr.table.format", "pipe")
  if (!format %in% c("pipe", "markdown")) .unsupported(sprintf("format '%s' of 'kable'", format))
  if (...length() > 0L || !is.null(label)) .unsupported("this argument of 'kable'")
  if (inherits(x, "list")) .unsupported("a list of tables in 'kable'")
  headings <- if (is.matrix(x)) colnames(x) %||% character(ncol(x))
  table <- if (is.matrix(x)) as.data.frame(unclass(x)) else as.data.frame(x)
  headings <- if (identical(col.names, NA)) headings %||% names(table) else col.names %||% character(ncol(table))

  if (missing(align) || is.null(align)) align <- ifelse(vapply(table, is.numeric, NA), "r", "l")
  align <- rep_len(unlist(strsplit(align, "")), ncol(table))
  if (!all(align %in% c("l", "c", "r"))) stop("'align' must be a character vector of possible values 'l', 'r', and 'c'")
  columns <- Map(.cellsOf, table, rep_len(digits, ncol(table)), list(format.args))
  if (is.na(row.names)) row.names <- !identical(rownames(table), as.character(seq_len(nrow(table))))
  if (row.names) {
    columns <- c(list(rownames(table)), columns)
    align <- c("l", align)
    if (length(headings) < length(columns)) headings <- c("", headings)
  }
  if (length(headings) != length(columns)) stop("length of 'dimnames' [2] not equal to array extent")

  lines <- paste0("|", do.call(paste, c(unname(Map(.pipeColumn, columns, headings, align)), sep = "|")), "|")
  structure(c(if (!is.null(caption)) c(paste("Table:", caption), ""), lines), format = "pipe", class = "knitr_kable")
}

.cellsOf <- function(column, digits, format.args) {
  cells <- if (is.numeric(column)) {
    do.call(format, c(list(round(column, digits), trim = TRUE), format.args))
  } else {
    trimws(format(column, justify = "none"))
  }
  replace(cells, is.na(column), getOption("knitr.kable.NA", "NA"))
}

# The heading, the rule and the cells, all of one width.
.pipeColumn <- function(cells, heading, align) {
  texts <- gsub("|", "&#124;", c(heading, cells), fixed = TRUE)
  widths <- nchar(texts, "width")
  width <- max(widths + if (align == "c") 2L else 1L, 3L)
  before <- switch(align, l = 0L, r = width - widths, c = (width - widths) %/% 2L)
  padded <- paste0(strrep(" ", before), texts, strrep(" ", width - widths - before))
  rule <- paste0(if (align == "r") "-" else ":", strrep("-", width - 2L), if (align == "l") "-" else ":")
  append(padded, rule, after = 1L)
}

print.knitr_kable <- function(x, ...) {
  cat("", "", x, sep = "\n")
  invisible(x)
}
