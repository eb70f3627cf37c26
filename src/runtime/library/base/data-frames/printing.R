format.data.frame <- function(x, ..., justify = "none") {
  if (length(x) == 0L) return(x)
  formatted <- lapply(x, function(column) format(column, ..., justify = justify))
  columns <- lapply(.flatColumns(formatted, keepsInnerName = TRUE), function(column) I(unname(column)))
  .newDataFrame(columns, row.names(x))
}

.describeEmptyFrame <- function(columnNames, size) {
  if (length(columnNames) == 0L) return(writeLines(paste("data frame with 0 columns and", .rowsText(size))))
  print.default(columnNames, quote = FALSE)
  writeLines("<0 rows> (or 0-length row.names)")
}

# `labels` is TRUE for the frame's own row names, FALSE for none, or else those to show.
.frameCells <- function(x, digits, labels) {
  cells <- as.matrix(format.data.frame(x, digits = digits, na.encode = FALSE))
  if (isTRUE(labels)) cells else `rownames<-`(cells, if (isFALSE(labels)) character(nrow(cells)) else labels)
}

print.data.frame <- function(x, ..., digits = NULL, quote = FALSE, right = TRUE,
                             row.names = TRUE, max = NULL) {
  size <- .row_names_info(x, 2L)
  if (min(size, length(x)) == 0L) {
    .describeEmptyFrame(names(x), size)
    return(invisible(x))
  }
  limit <- max %||% getOption("max.print", 99999L)
  omitted <- size - limit %/% length(x)
  fitting <- if (omitted > 0L) x[seq_len(size - omitted), , drop = FALSE] else x
  print(.frameCells(fitting, digits, row.names), ..., quote = quote, right = right, max = limit)
  if (omitted > 0L) {
    writeLines(sprintf(" [ reached 'max' / getOption(\"max.print\") -- omitted %d rows ]", omitted))
  }
  invisible(x)
}
