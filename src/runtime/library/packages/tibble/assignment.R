# Assigning to a tibble, which keeps the types of its columns.
# `code` is the value as it was written, for error messages.

`$<-.tbl_df` <- function(x, name, value) .setColumn(x, name, value, substitute(value))

`[[<-.tbl_df` <- function(x, i, j, value) {
  code <- substitute(value)
  if (missing(j)) .setColumn(x, i, value, code) else .setCells(x, i, j, list(value), code)
}

.setColumn <- function(x, column, value, code) {
  columns <- .columns(x)
  columns[[column]] <- if (!is.null(value)) .fitted(value, nrow(x), code)
  .withColumns(x, columns)
}

.refuseAssignment <- function(code, ...) {
  problem <- sprintf("Assigned data `%s` must be compatible with existing data.", as_label(code))
  abort(c(problem, ...), call = NULL)
}

.fitted <- function(value, size, code) {
  if (.size(value) %in% c(1L, size)) return(.recycle(value, size))
  .refuseAssignment(
    code,
    x = sprintf("Existing data has %d rows.", size),
    x = sprintf("Assigned data has %d rows.", .size(value)),
    i = "Only vectors of size 1 are recycled."
  )
}

`[<-.tbl_df` <- function(x, i, j, ..., value) {
  code <- substitute(value)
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
  if (hasRows) return(.setCells(x, i, columns, values, code))
  if (is.null(value)) return(x[setdiff(seq_along(x), .columnPositions(x, columns))])
  for (index in seq_along(columns)) x <- .setColumn(x, columns[[index]], values[[index]], code)
  x
}

.setCells <- function(x, rows, targets, values, code) {
  if (!is.numeric(rows) || any(rows < 0L)) rows <- .rowPositions(x, rows)
  rows <- rows[!is.na(rows)]
  if (any(rows > nrow(x))) x <- .sliceFrame(x, seq_len(max(rows)))
  columns <- .columns(x)
  for (index in seq_along(targets)) {
    target <- targets[[index]]
    column <- columns[target][[1L]] %||% rep(NA, nrow(x))
    value <- .fitted(values[[index]], length(rows), code)
    if (.isUnspecified(column)) column <- .slice(value, rep(NA_integer_, nrow(x)))
    column[rows] <- .castLike(value, column, names(columns[target]), code)
    columns[[target]] <- column
  }
  .withColumns(x, columns)
}

.castLike <- function(value, column, label, code) {
  if (.isUnspecified(value)) return(value)
  refuse <- function(problem, ...) {
    .refuseAssignment(
      code,
      i = sprintf("Error occurred for column `%s`.", label),
      x = sprintf(problem, .typeName(value), .typeName(column)),
      ...
    )
  }
  if (.family(value) != .family(column)) refuse("Can't convert <%s> to <%s>.")
  if (is.factor(value)) value <- as.character(value)
  if (inherits(column, "POSIXct")) {
    return(.POSIXct(.secondsIn(value, attr(column, "tzone")[1L] %||% ""), attr(column, "tzone")))
  }
  if (is.object(column) || is.list(column)) return(value)
  cast <- as.vector(value, typeof(column))
  if (any(cast != value, na.rm = TRUE)) {
    places <- paste0("Locations: ", toString(which(cast != value)), ".")
    refuse("Can't convert from <%s> to <%s> due to loss of precision.", "*" = places)
  }
  cast
}
