.rowsText <- function(count) paste(count, if (count == 1L) "row" else "rows")

# Makes `value` a whole column of `size` rows.
.asColumn <- function(value, size, call) {
  count <- NROW(value)
  if (count > size || (count < size && (count == 0L || size %% count != 0L || length(dim(value)) > 1L))) {
    stop(simpleError(sprintf("replacement has %s, data has %d", .rowsText(count), size), call))
  }
  if (count < size) value <- rep(value, length.out = size)
  if (is.atomic(value) && !is.null(names(value))) names(value) <- NULL
  value
}

.setColumn <- function(x, which, value, call) {
  classes <- oldClass(x)
  class(x) <- NULL
  count <- length(x)
  x[[which]] <- if (!is.null(value)) .asColumn(value, .row_names_info(x, 2L), call)
  if (length(x) > count + 1L) stop(simpleError("new columns would leave holes after existing columns", call))
  if (length(x) > count && !is.character(which)) names(x)[length(x)] <- paste0("V", length(x))
  `class<-`(x, classes)
}

# For one cell, jit/baseline/sites/frame-cells.ts stands in for `$<-`, `[<-` and `[`, and counts their statements.
`$<-.data.frame` <- function(x, name, value) {
  changed <- .quickSetColumn(x, name, value)
  if (is.null(changed)) .setColumn(x, name, value, sys.call()) else changed
}

`[[<-.data.frame` <- function(x, i, j, value) {
  if (nargs() < 4L) return(.quickSetColumn(x, i, value) %||% .setColumn(x, i, value, sys.call()))
  rows <- .rowsToSet(x, i)
  x <- .withRowsUpTo(x, rows, i)
  column <- .subset2(x, j)
  if (is.null(column)) stop("replacing element in non-existent column: ", j)
  column[[rows]] <- value
  .setColumn(x, j, column, sys.call())
}

`[<-.data.frame` <- function(x, i, j, value) {
  if (!missing(i)) {
    changed <- if (nargs() < 4L) {
      .quickSetColumns(x, i, value)
    } else {
      .quickSetCells(x, i, if (missing(j)) TRUE else j, value)
    }
    if (!is.null(changed)) return(changed)
  }
  call <- sys.call()
  if (nargs() < 4L) {
    if (!missing(i) && is.matrix(i)) return(.setCells(x, i, value, call))
    targets <- if (missing(i)) seq_along(x) else .columnsToSet(x, i, call)
    return(.setColumns(x, targets, value, call))
  }
  targets <- if (missing(j)) seq_along(x) else .columnsToSet(x, j, call)
  if (missing(i)) return(.setColumns(x, targets, value, call))
  if (anyNA(i)) stop("missing values are not allowed in subscripted assignments of data frames")
  rows <- .rowsToSet(x, i)
  if (length(rows) == 0L && all(targets <= length(x))) return(x)
  x <- .withRowsUpTo(x, rows, i)
  .setRows(x, rows, targets, value, call)
}

.setRows <- function(x, rows, targets, value, call) {
  if (length(rows) == 0L && is.atomic(value)) value <- value[0L]
  parts <- .valueByColumn(value, length(rows), length(targets), call)
  columns <- unclass(x)
  for (k in seq_along(targets)) {
    part <- parts[[k]]
    isNew <- targets[k] > length(columns)
    column <- if (isNew) .takeRows(part, rep(NA_integer_, nrow(x))) else columns[[targets[k]]]
    if (length(dim(column)) == 2L) column[rows, ] <- part else column[rows] <- part
    columns[[targets[k]]] <- column
  }
  `class<-`(.nameNewColumns(columns, length(x), targets, names(value)), oldClass(x))
}

# Positions among the rows, or beyond them for rows to be added.
.rowsToSet <- function(x, i) {
  if (is.character(i)) return(match(i, unique(c(row.names(x), i))))
  if (is.logical(i) && length(i) > nrow(x)) return(which(i))
  if (is.numeric(i) && all(i > 0)) i else seq_len(nrow(x))[i]
}

.withRowsUpTo <- function(x, rows, i) {
  size <- .row_names_info(x, 2L)
  wanted <- max(size, rows)
  if (wanted == size) return(x)
  added <- if (is.character(i)) unique(i[rows > size]) else seq.int(size + 1L, wanted)
  labels <- c(attr(x, "row.names"), added)
  if (anyDuplicated(labels)) labels <- make.unique(as.character(labels))
  padded <- c(seq_len(size), rep(NA_integer_, wanted - size))
  .withColumns(x, lapply(x, .takeRows, padded), labels)
}

# Positions among the columns, or beyond them. New columns that were asked for by name carry it.
.columnsToSet <- function(x, j, call) {
  if (anyNA(j)) {
    stop(simpleError("missing values are not allowed in subscripted assignments of data frames", call))
  }
  isByName <- is.character(j)
  if (isByName) {
    if (!all(nzchar(j))) stop(simpleError("column name \"\" cannot match any column", call))
    j <- structure(match(j, c(names(x), setdiff(j, names(x)))), names = j)
  } else if (is.logical(j) || !all(j > 0)) {
    return(seq_along(x)[j])
  }
  if (anyDuplicated(j)) stop(simpleError("duplicate subscripts for columns", call))
  if (max(j, length(x)) > length(x) + sum(j > length(x))) {
    stop(simpleError("new columns would leave holes after existing columns", call))
  }
  structure(as.integer(j), names = if (isByName) names(j))
}

.nameNewColumns <- function(columns, oldCount, targets, valueNames) {
  for (k in which(targets > oldCount & targets <= length(columns))) {
    offered <- c(names(targets)[k], if (length(valueNames) == length(targets)) valueNames[k])
    names(columns)[targets[k]] <- c(offered[nzchar(offered)], paste0("V", targets[k]))[1L]
  }
  if (length(columns) > oldCount) names(columns) <- make.unique(names(columns))
  columns
}

# Deals `value` out as a list with one element for each column being set.
.valueByColumn <- function(value, size, count, call) {
  complain <- function(...) stop(simpleError(sprintf(...), call))
  if (is.null(value)) return(vector("list", count))
  if (is.list(value) && !inherits(value, "POSIXlt")) return(.listByColumn(value, size, count, call))
  if (count == 1L) {
    if (length(value) == 0L && size > 0L) complain("replacement has length zero")
    .asColumn(value, size, call)
    return(list(value))
  }
  cells <- size * count
  if (cells > 0L && (length(value) == 0L || cells %% length(value) != 0L)) {
    complain("replacement has %d item%s, need %d", length(value), if (length(value) == 1L) "" else "s", cells)
  }
  value <- as.vector(value)
  lapply(seq_len(count), function(k) value[((k - 1L) * size + seq_len(size) - 1L) %% length(value) + 1L])
}

.listByColumn <- function(value, size, count, call) {
  caution <- function(...) warning(simpleWarning(sprintf(...), call))
  value <- unclass(value)
  for (k in seq_along(value)) {
    rows <- NROW(value[[k]])
    if (rows > size) {
      caution("replacement element %d has %s to replace %d rows", k, .rowsText(rows), size)
      value[[k]] <- .takeRows(value[[k]], seq_len(size))
    } else if (rows > 0L && size %% rows != 0L) {
      stop(simpleError(sprintf("replacement element %d has %s, need %d", k, .rowsText(rows), size), call))
    }
  }
  if (length(value) > count) caution("provided %d variables to replace %d variables", length(value), count)
  rep_len(value, count)
}

.setColumns <- function(x, targets, value, call) {
  size <- .row_names_info(x, 2L)
  parts <- .valueByColumn(value, size, length(targets), call)
  isRemoved <- vapply(parts, is.null, NA)
  columns <- unclass(x)
  for (k in which(!isRemoved)) columns[[targets[k]]] <- .asColumn(parts[[k]], size, call)
  columns <- .nameNewColumns(columns, length(x), targets, if (is.list(value)) names(value))
  columns[targets[isRemoved & targets <= length(x)]] <- NULL
  `class<-`(columns, oldClass(x))
}

# Replacement through a logical matrix, or through a matrix of rows and columns.
.setCells <- function(x, cells, value, call) {
  if (is.numeric(cells) && ncol(cells) == 2L) {
    if (length(value) > 1L) value <- value[order(cells[, 2L], cells[, 1L])]
    cells <- replace(array(FALSE, dim(x)), cells, TRUE)
  }
  if (!is.logical(cells) || any(dim(cells) != dim(x))) {
    stop(simpleError("unsupported matrix index in replacement", call))
  }
  total <- sum(cells, na.rm = TRUE)
  if (length(value) > 1L && total %% length(value) != 0L) {
    stop(simpleError("'value' is the wrong length", call))
  }
  done <- 0L
  for (j in seq_along(x)) {
    rows <- which(cells[, j])
    if (length(rows) == 0L) next
    x[[j]][rows] <- value[(done + seq_along(rows) - 1L) %% length(value) + 1L]
    done <- done + length(rows)
  }
  x
}
