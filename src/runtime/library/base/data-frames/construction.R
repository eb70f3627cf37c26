# Makes a data frame of columns that are known to fit.
.newDataFrame <- function(columns, rowNames, class = "data.frame") {
  attr(columns, "class") <- class
  attr(columns, "row.names") <- rowNames
  columns
}

is.data.frame <- function(x) inherits(x, "data.frame")

data.frame <- function(..., row.names = NULL, check.rows = FALSE, check.names = TRUE,
                       fix.empty.names = TRUE, stringsAsFactors = FALSE) {
  # The order shows where the row names and the columns both draw random numbers.
  row.names
  values <- list(...)
  frame <- if (missing(row.names) && isFALSE(stringsAsFactors)) {
    .quickFrame(values, if (fix.empty.names) substitute(list(...)))
  }
  if (!is.null(frame)) {
    if (check.names) names(frame) <- make.names(names(frame), unique = TRUE)
    return(frame)
  }
  codes <- as.list(substitute(list(...)))[-1L]
  labels <- names(values) %||% character(length(values))
  columns <- list()
  sizes <- integer(length(values))
  inherited <- NULL
  for (i in seq_along(values)) {
    piece <- .framePiece(values[[i]], stringsAsFactors)
    sizes[i] <- .row_names_info(piece, 2L)
    pieceColumns <- unclass(piece)
    names(pieceColumns) <- .pieceNames(piece, labels[i], codes[[i]], fix.empty.names)
    columns <- c(columns, pieceColumns)
    inherited <- .inheritRowNames(inherited, piece, check.rows, i)
  }
  if (length(values) == 0L) return(.frameWithNoColumns(row.names))
  if (length(columns) == 0L) names(columns) <- character()
  size <- max(sizes)
  if (any(sizes != size)) {
    isShortMatrix <- vapply(columns, function(column) is.matrix(column) && nrow(column) < size, NA)
    if (any(sizes == 0L | size %% sizes != 0L, isShortMatrix)) {
      stop("arguments imply differing number of rows: ", paste(unique(sizes), collapse = ", "))
    }
    columns[] <- lapply(columns, .recycleColumn, size)
  }
  if (check.names) {
    isFixed <- fix.empty.names | nzchar(names(columns))
    names(columns)[isFixed] <- make.names(names(columns)[isFixed], unique = TRUE)
  }
  frame <- .newDataFrame(columns, .set_row_names(size))
  if (!missing(row.names)) return(.withGivenRowNames(frame, row.names))
  if (is.null(inherited)) return(frame)
  if (length(inherited) == size) {
    attr(frame, "row.names") <- inherited
  } else {
    warning("row names were found from a short variable and have been discarded")
  }
  frame
}

.frameWithNoColumns <- function(rowNames) {
  frame <- structure(list(), names = character(), row.names = seq_along(rowNames), class = "data.frame")
  .withGivenRowNames(frame, rowNames)
}

.framePiece <- function(value, stringsAsFactors) {
  if (is.data.frame(value)) return(value)
  if (is.character(value) || is.list(value)) {
    as.data.frame(value, optional = TRUE, stringsAsFactors = stringsAsFactors)
  } else {
    as.data.frame(value, optional = TRUE)
  }
}

# The names of the columns that one argument of data.frame() gives.
.pieceNames <- function(piece, label, code, namesByCode) {
  own <- names(piece)
  if (length(piece) > 1L) {
    own <- own %||% seq_along(piece)
    return(if (nzchar(label)) paste(label, own, sep = ".") else as.character(own))
  }
  if (length(piece) == 0L || length(own) > 0L) return(own)
  if (nzchar(label) || !namesByCode) return(label)
  if (is.call(code) && identical(code[[1L]], quote(I))) code <- code[[2L]]
  deparse(code, nlines = 1L)
}

# The first argument that has usable row names gives them to the data frame.
.inheritRowNames <- function(found, piece, mustAgree, position) {
  if (.row_names_info(piece) <= 0L) return(found)
  offered <- attr(piece, "row.names")
  if (is.null(found)) return(if (any(nzchar(offered)) && !anyDuplicated(offered)) offered)
  if (mustAgree && !identical(as.character(found), as.character(offered))) {
    stop("mismatch of row names in arguments of 'data.frame', item ", position, call. = FALSE)
  }
  found
}

.recycleColumn <- function(column, size) {
  if (NROW(column) == size) column else .takeRows(column, rep_len(seq_len(NROW(column)), size))
}

# `given` is the row names, or the name or number of the column that holds them.
.withGivenRowNames <- function(frame, given) {
  complain <- function(...) stop(simpleError(paste0(...), sys.call(-2L)))
  if (is.null(given)) return(frame)
  if (length(given) == 1L && nrow(frame) != 1L) {
    column <- if (is.character(given)) match(given, names(frame), 0L) else given
    if (column < 1L || column > length(frame)) {
      complain("'row.names' should specify one of the variables")
    }
    given <- frame[[column]]
    frame[[column]] <- NULL
  }
  if (is.object(given) || !is.integer(given)) given <- as.character(given)
  if (anyNA(given)) complain("row names contain missing values")
  if (anyDuplicated(given)) {
    complain("duplicate row.names: ", paste(unique(given[duplicated(given)]), collapse = ", "))
  }
  if (length(given) != nrow(frame)) complain("row names supplied are of the wrong length")
  `attr<-`(frame, "row.names", given)
}

list2DF <- function(x = list(), nrow = 0L) {
  stopifnot(is.list(x), is.null(nrow) || nrow >= 0L)
  if (length(x) > 0L) {
    nrow <- unique(lengths(x, use.names = FALSE))
    if (length(nrow) > 1L) stop("all variables should have the same length")
  }
  if (is.null(names(x))) names(x) <- character(length(x))
  .newDataFrame(x, .set_row_names(nrow))
}

expand.grid <- function(..., KEEP.OUT.ATTRS = TRUE, stringsAsFactors = TRUE) {
  axes <- list(...)
  if (length(axes) == 1L && is.list(axes[[1L]])) axes <- as.list(axes[[1L]])
  if (length(axes) == 0L) return(data.frame())
  labels <- names(axes) %||% character(length(axes))
  labels[labels == ""] <- paste0("Var", which(labels == ""))
  extents <- lengths(axes)
  names(axes) <- labels
  size <- prod(extents)
  runs <- cumprod(c(1, extents))
  columns <- axes
  for (i in seq_along(axes)) {
    axis <- axes[[i]]
    if (stringsAsFactors && is.character(axis)) axis <- factor(axis, levels = unique(axis))
    columns[[i]] <- axis[if (size > 0) rep_len(rep(seq_along(axis), each = runs[i]), size) else 0L]
  }
  if (KEEP.OUT.ATTRS) {
    describe <- function(axis, label) paste0(label, "=", if (is.numeric(axis)) format(axis) else axis)
    attr(columns, "out.attrs") <- list(dim = extents, dimnames = Map(describe, axes, labels))
  }
  .newDataFrame(columns, .set_row_names(size))
}
