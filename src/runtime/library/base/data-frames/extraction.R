.takeRows <- function(column, rows) {
  if (length(dim(column)) == 2L) column[rows, , drop = FALSE] else column[rows]
}

# `x` with other columns or rows, keeping its class and other attributes.
.withColumns <- function(x, columns, rowNames = .row_names_info(x, 0L)) {
  kept <- attributes(x)
  kept$names <- names(columns) %||% character()
  kept$row.names <- rowNames
  `attributes<-`(columns, kept)
}

.chosenColumns <- function(x, j) {
  columns <- .subset(x, j)
  if (anyNA(names(columns))) stop(simpleError("undefined columns selected", sys.call(-1L)))
  if (anyDuplicated(names(columns))) names(columns) <- make.unique(names(columns))
  columns
}

.chosenRowNames <- function(x, rows) {
  labels <- attr(x, "row.names")[rows]
  if (!anyNA(labels) && !anyDuplicated(labels)) return(labels)
  make.unique(replace(as.character(labels), is.na(labels), "NA"))
}

# The rows `i` of `columns`, which come from `x`, as a data frame.
.chosenRows <- function(x, columns, i) {
  if (is.logical(i) && !anyNA(i) && length(i) == .row_names_info(x, 2L)) i <- which(unname(i))
  attr(columns, "row.names") <- NULL
  columns[] <- lapply(columns, .takeRows, i)
  attr(columns, "row.names") <- .chosenRowNames(x, i)
  `class<-`(columns, oldClass(x))
}

`[.data.frame` <- function(x, i, j, drop = if (missing(i)) TRUE else length(columns) == 1L) {
  if (isS4(x)) x <- methods::S3Part(x, strictS3 = TRUE)
  if (nargs() - (!missing(drop)) < 3L) {
    if (!missing(drop)) warning("'drop' argument will be ignored")
    if (missing(i)) return(x)
    if (is.matrix(i)) return(as.matrix(x)[i])
    columns <- .chosenColumns(x, i)
    attr(columns, "row.names") <- .row_names_info(x, 0L)
    return(`class<-`(columns, oldClass(x)))
  }
  if (missing(i)) {
    columns <- if (missing(j)) x else .chosenColumns(x, j)
    if (length(columns) == 1L && drop) return(.subset2(columns, 1L))
    part <- if (missing(j)) x else .newDataFrame(columns, .row_names_info(x, 0L), oldClass(x))
  } else {
    if (is.character(i)) i <- pmatch(i, row.names(x), duplicates.ok = TRUE)
    cells <- if (missing(drop)) if (missing(j)) .quickWholeRows(x, i) else .quickCells(x, i, j)
    if (!is.null(cells)) return(cells)
    columns <- if (missing(j)) unclass(x) else .subset(x, j)
    if (length(columns) == 1L && drop) return(.takeRows(columns[[1L]], i))
    if (!missing(j)) columns <- .chosenColumns(x, j)
    part <- .quickRows(x, columns, i) %||% .chosenRows(x, columns, i)
  }
  if (!missing(drop) && drop && .row_names_info(part, 2L) == 1L) as.list.data.frame(part) else part
}

`[[.data.frame` <- function(x, ..., exact = TRUE) {
  if (...length() < 2L) {
    return(if (is.matrix(..1)) as.matrix(x)[[..1]] else .subset2(x, ..1, exact = exact))
  }
  row <- if (is.character(..1)) pmatch(..1, row.names(x)) else ..1
  .subset2(x, ..2, exact = exact)[[row]]
}
