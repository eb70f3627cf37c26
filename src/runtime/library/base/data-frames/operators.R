Ops.data.frame <- function(e1, e2 = NULL) {
  FUN <- get(.Generic, parent.frame(), mode = "function")
  operands <- if (nargs() == 1L) list(e1) else list(e1, e2)
  frames <- Filter(is.data.frame, operands)
  shape <- frames[[1L]]
  if (!identical(dim(shape), dim(frames[[length(frames)]]))) {
    stop(sQuote(.Generic), " only defined for equally-sized data frames")
  }
  byColumn <- lapply(operands, .operandByColumn, nrow(shape), length(shape))
  columns <- lapply(seq_along(shape), function(j) {
    left <- byColumn[[1L]][[j]]
    if (length(byColumn) == 1L) return(FUN(left))
    right <- byColumn[[2L]][[j]]
    FUN(left, right)
  })
  result <- .newDataFrame(structure(columns, names = names(shape)), .row_names_info(shape, 0L))
  if (.Generic %in% c("+", "-", "*", "/", "^", "%%", "%/%")) result else as.matrix(result)
}

.operandByColumn <- function(operand, size, count) {
  if (is.list(operand) || is.data.frame(operand)) {
    if (length(operand) %in% c(1L, count)) return(rep_len(as.list(operand), count))
    stop(simpleError(sprintf("list of length %d not meaningful", length(operand)), sys.call(-2L)))
  }
  if (length(operand) <= 1L) return(rep(list(operand), count))
  split(rep_len(operand, size * count), rep(seq_len(count), each = size))
}

.isNumberColumn <- function(column) is.numeric(column) || is.logical(column) || is.complex(column)

Math.data.frame <- function(x, ...) {
  isFit <- vapply(x, .isNumberColumn, NA)
  if (!all(isFit)) {
    stop("non-numeric-alike variable(s) in data frame: ", paste(names(x)[!isFit], collapse = ", "))
  }
  x[] <- lapply(x, .Generic, ...)
  x
}

Summary.data.frame <- function(..., na.rm = FALSE) {
  matrices <- lapply(list(...), as.matrix)
  if (!all(vapply(matrices, .isNumberColumn, NA))) {
    stop("only defined on a data frame with all numeric-alike variables")
  }
  do.call(.Generic, c(matrices, na.rm = na.rm))
}

is.na.data.frame <- function(x) {
  if (length(x) == 0L) return(as.matrix(x))
  cells <- do.call(cbind, lapply(x, is.na))
  rownames(cells) <- .matrixRowNames(x, NA)
  cells
}

anyNA.data.frame <- function(x, recursive = FALSE) any(vapply(x, anyNA, NA, recursive))

# Numbers the distinct rows in order of appearance. `columns` is a data frame or a plain list.
.rowKeys <- function(columns) {
  keys <- 0
  for (column in .flatColumns(as.list(columns))) {
    distinct <- unique(column)
    keys <- keys * length(distinct) + match(column, distinct)
    keys <- as.double(match(keys, unique(keys)))
  }
  keys
}

duplicated.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  if (!isFALSE(incomparables)) .NotYetUsed("incomparables != FALSE")
  if (length(x) == 0L) logical() else duplicated(.rowKeys(x), fromLast = fromLast)
}

anyDuplicated.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  if (!isFALSE(incomparables)) .NotYetUsed("incomparables != FALSE")
  anyDuplicated(.rowKeys(x), fromLast = fromLast)
}

unique.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  x[!duplicated(x, incomparables, fromLast), , drop = FALSE]
}

xtfrm.data.frame <- function(x) stop("cannot xtfrm data frames")
