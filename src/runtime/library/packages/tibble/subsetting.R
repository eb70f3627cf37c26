# A tibble never drops to a vector, never matches names partly, and keeps the types of its columns.

`$.tbl_df` <- function(x, name) {
  column <- .subset2(x, name)
  if (is.null(column)) warn(sprintf("Unknown or uninitialised column: `%s`.", name))
  column
}

`[[.tbl_df` <- function(x, i, j, ..., exact = TRUE) {
  if (!missing(j)) return(.slice(.subset2(x, .columnPositions(x, j)), i))
  if (is.numeric(i) && length(i) == 1L && i > length(x)) .columnPositions(x, i)
  .subset2(x, i)
}

`[.tbl_df` <- function(x, i, j, drop = FALSE, ...) {
  if (nargs() - (!missing(drop)) <= 2L) {
    if (missing(i)) return(x)
    if (is.matrix(i)) return(as.data.frame(x)[i])
    return(.withColumns(x, .subset(x, .columnPositions(x, i))))
  }
  if (!missing(j)) x <- .withColumns(x, .subset(x, .columnPositions(x, j)))
  if (!missing(i)) x <- .sliceFrame(remove_rownames(x), .rowPositions(x, i))
  if (drop && length(x) == 1L) .subset2(x, 1L) else x
}

.columnPositions <- function(x, j, call = parent.frame()) {
  if (is.factor(j)) j <- as.character(j)
  refuse <- function(...) abort(c(...), class = "vctrs_error_subscript_oob", call = call)
  if (is.character(j) && !all(j %in% names(x))) {
    unknown <- sprintf("`%s`", setdiff(j, names(x)))
    detail <- ngettext(length(unknown), "Column %s doesn't exist.", "Columns %s don't exist.")
    refuse("Can't subset columns that don't exist.", x = sprintf(detail, .enumerate(unknown)))
  }
  if (is.numeric(j) && any(j > length(x), na.rm = TRUE)) {
    total <- ngettext(length(x), "There is only %d column.", "There are only %d columns.")
    refuse(
      "Can't subset columns past the end.",
      i = sprintf("Location %d doesn't exist.", as.integer(max(j))),
      i = sprintf(total, length(x))
    )
  }
  if (anyNA(j)) refuse("Can't use NA as column index with `[`.")
  if (is.character(j)) match(j, names(x)) else seq_along(x)[j]
}

.rowPositions <- function(x, i) {
  size <- .row_names_info(x, 2L)
  if (is.logical(i) && !length(i) %in% c(1L, size)) {
    abort(call = parent.frame(), c(
      "Can't subset rows with `i`.",
      x = sprintf("Logical subscript `i` must be size 1 or %d, not %d.", size, length(i))
    ))
  }
  if (is.character(i)) match(i, row.names(x)) else seq_len(size)[i]
}

`$<-.tbl_df` <- function(x, name, value) .setColumn(x, name, value)

`[[<-.tbl_df` <- function(x, i, j, value) {
  if (missing(j)) .setColumn(x, i, value) else .setCells(x, i, j, list(value))
}

.setColumn <- function(x, column, value) {
  columns <- .columns(x)
  columns[[column]] <- if (!is.null(value)) .fitted(value, nrow(x))
  .withColumns(x, columns)
}

.fitted <- function(value, size) {
  if (.size(value) %in% c(1L, size)) return(.recycle(value, size))
  abort(call = NULL, c(
    "Assigned data must be compatible with existing data.",
    x = sprintf("Existing data has %d rows.", size),
    x = sprintf("Assigned data has %d rows.", .size(value)),
    i = "Only vectors of size 1 are recycled."
  ))
}

`[<-.tbl_df` <- function(x, i, j, ..., value) {
  hasRows <- nargs() == 4L && !missing(i)
  columns <- seq_along(x)
  if (!missing(j)) columns <- j
  if (nargs() == 3L && !missing(i)) columns <- i
  if (is.matrix(columns)) {
    return(.withColumns(x, .columns(`[<-`(as.data.frame(x), columns, value = value))))
  }
  if (is.logical(columns) || (is.numeric(columns) && any(columns < 0L))) {
    columns <- seq_along(x)[columns]
  }
  if (is.matrix(value)) value <- as.data.frame(value)
  values <- rep_len(if (is.list(value)) .columns(value) else list(value), length(columns))
  if (hasRows) return(.setCells(x, i, columns, values))
  if (is.null(value)) return(x[setdiff(seq_along(x), .columnPositions(x, columns))])
  for (index in seq_along(columns)) x <- .setColumn(x, columns[[index]], values[[index]])
  x
}

.setCells <- function(x, rows, targets, values) {
  if (!is.numeric(rows) || any(rows < 0L)) rows <- .rowPositions(x, rows)
  rows <- rows[!is.na(rows)]
  if (any(rows > nrow(x))) x <- .sliceFrame(x, seq_len(max(rows)))
  columns <- .columns(x)
  for (index in seq_along(targets)) {
    target <- targets[[index]]
    column <- columns[target][[1L]] %||% rep(NA, nrow(x))
    value <- .fitted(values[[index]], length(rows))
    if (.isUnspecified(column)) column <- .slice(value, rep(NA_integer_, nrow(x)))
    column[rows] <- .castLike(value, column, names(columns[target]))
    columns[[target]] <- column
  }
  .withColumns(x, columns)
}

.castLike <- function(value, column, label) {
  if (.isUnspecified(value)) return(value)
  refuse <- function(problem) {
    abort(call = NULL, c(
      "Assigned data must be compatible with existing data.",
      i = sprintf("Error occurred for column `%s`.", label),
      x = sprintf(problem, .typeName(value), .typeName(column))
    ))
  }
  if (.family(value) != .family(column)) refuse("Can't convert <%s> to <%s>.")
  if (is.factor(value)) value <- as.character(value)
  if (is.object(column) || is.list(column)) return(value)
  cast <- as.vector(value, typeof(column))
  if (any(cast != value, na.rm = TRUE)) {
    refuse("Can't convert from <%s> to <%s> due to loss of precision.")
  }
  cast
}
