format.data.frame <- function(x, ..., justify = "none") {
  if (length(x) == 0L) return(x)
  formatted <- lapply(x, function(column) format(column, ..., justify = justify))
  columns <- lapply(.flatColumns(formatted, keepsInnerName = TRUE), function(column) I(unname(column)))
  .newDataFrame(columns, row.names(x))
}

print.data.frame <- function(x, ..., digits = NULL, quote = FALSE, right = TRUE,
                             row.names = TRUE, max = NULL) {
  size <- .row_names_info(x, 2L)
  if (length(x) == 0L) {
    cat("data frame with 0 columns and ", .rowsText(size), "\n", sep = "")
  } else if (size == 0L) {
    print.default(names(x), quote = FALSE)
    cat("<0 rows> (or 0-length row.names)\n")
  } else {
    max <- max %||% getOption("max.print", 99999L)
    shown <- min(size, max %/% length(x))
    part <- if (shown < size) x[seq_len(shown), , drop = FALSE] else x
    cells <- as.matrix(format.data.frame(part, digits = digits, na.encode = FALSE))
    if (!isTRUE(row.names)) rownames(cells) <- if (isFALSE(row.names)) character(shown) else row.names
    print(cells, ..., quote = quote, right = right, max = max)
    if (shown < size) {
      cat(" [ reached 'max' / getOption(\"max.print\") -- omitted", size - shown, "rows ]\n")
    }
  }
  invisible(x)
}
