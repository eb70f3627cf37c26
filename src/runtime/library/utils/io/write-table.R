write.table <- function(x, file = "", append = FALSE, quote = TRUE, sep = " ", eol = "\n",
                        na = "NA", dec = ".", row.names = TRUE, col.names = TRUE,
                        qmethod = c("escape", "double"), fileEncoding = "") {
  innerQuote <- if (match.arg(qmethod) == "escape") "\\\"" else "\"\""
  if (!isTRUE(quote) && !isFALSE(quote) && !is.numeric(quote)) {
    stop("'quote' must be 'TRUE', 'FALSE' or numeric")
  }
  if (!is.character(dec) || nchar(dec) != 1L) stop("'dec' must be a single character")
  if (!is.data.frame(x) && !is.matrix(x)) x <- data.frame(x)
  table <- .tableColumns(x)
  width <- length(table$columns)
  if (is.numeric(quote) && any(quote < 0 | quote > width)) stop("invalid numbers in 'quote'")
  quoted <- if (is.numeric(quote)) seq_len(width) %in% quote else quote & table$textual

  if (isTRUE(row.names)) row.names <- table$labels
  labels <- if (!isFALSE(row.names)) as.character(row.names)
  if (!is.null(labels) && length(labels) != nrow(x)) stop("invalid 'row.names' specification")
  if (identical(col.names, NA)) {
    if (is.null(labels)) stop("'col.names = NA' makes no sense when 'row.names = FALSE'")
    heading <- c("", table$names)
  } else if (is.logical(col.names)) {
    heading <- if (col.names) table$names
  } else {
    heading <- as.character(col.names)
    if (length(heading) != width) stop("invalid 'col.names' specification")
  }

  if (identical(file, "")) {
    file <- stdout()
  } else if (is.character(file)) {
    file <- if (nzchar(fileEncoding)) {
      file(file, ifelse(append, "a", "w"), encoding = fileEncoding)
    } else {
      file(file, ifelse(append, "a", "w"))
    }
    on.exit(close(file))
  } else if (!inherits(file, "connection")) {
    stop("'file' must be a character string or connection")
  } else if (!isOpen(file, "w")) {
    open(file, "w")
    on.exit(close(file))
  }

  format <- list(sep = sep, eol = eol, na = na, dec = dec, innerQuote = innerQuote)
  quotesNames <- !isFALSE(quote)
  if (!is.null(heading)) {
    if (append) warning("appending column names to file")
    heading[is.na(heading)] <- "NA"
    .writeRows(as.list(heading), rep(quotesNames, length(heading)), 1L, file, format)
  }
  if (!is.null(labels)) {
    table$columns <- c(list(labels), table$columns)
    quoted <- c(quotesNames, quoted)
  }
  .writeRows(table$columns, quoted, nrow(x), file, format)
}

# A data frame or matrix as plain columns, with its names, and which columns hold text.
.tableColumns <- function(x) {
  if (is.data.frame(x) && any(vapply(x, function(column) NCOL(column) > 1L, NA))) {
    widths <- vapply(x, NCOL, 1L)
    textual <- vapply(x, function(column) is.character(column) || is.factor(column), NA)
    table <- .tableColumns(as.matrix(x, rownames.force = TRUE))
    table$textual <- rep(textual, widths)
    return(table)
  }
  columns <- if (is.matrix(x)) lapply(seq_len(ncol(x)), function(j) x[, j]) else as.list(x)
  unclassed <- function(column) if (is.object(column)) as.character(column) else column
  list(
    columns = lapply(columns, unclassed),
    textual = vapply(columns, function(column) is.character(column) || is.factor(column), NA),
    names = if (is.null(colnames(x))) sprintf("V%d", seq_along(columns)) else colnames(x),
    labels = as.character(if (is.null(rownames(x))) seq_len(nrow(x)) else rownames(x))
  )
}

write.csv <- function(...) {
  eval.parent(.commaSeparatedCall(match.call(write.table), ",", ".", parent.frame(), sys.call()))
}

write.csv2 <- function(...) {
  eval.parent(.commaSeparatedCall(match.call(write.table), ";", ",", parent.frame(), sys.call()))
}

# The call of write.table() that writes a well-formed CSV file.
.commaSeparatedCall <- function(call, sep, dec, env, blamed) {
  for (fixed in intersect(c("append", "col.names", "sep", "dec", "qmethod"), names(call))) {
    warning(simpleWarning(sprintf("attempt to set '%s' ignored", fixed), blamed))
  }
  call$append <- NULL
  call$col.names <- if (isFALSE(eval(call$row.names, env))) TRUE else NA
  call$sep <- sep
  call$dec <- dec
  call$qmethod <- "double"
  call[[1L]] <- quote(utils::write.table)
  call
}
