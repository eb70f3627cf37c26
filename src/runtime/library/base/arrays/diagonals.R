.diagonalPositions <- function(extents) {
  rows <- extents[[1L]]
  seq_len(min(rows, extents[[2L]])) * (rows + 1) - rows
}

diag <- function(x = 1, nrow, ncol, names = TRUE) {
  if (missing(ncol)) {
    quick <- if (!missing(nrow)) {
      .quickDiagonal(x, nrow)
    } else if (is.null(attributes(x)) && length(x) == 1L) {
      .quickDiagonal(1, x)
    } else {
      .quickDiagonal(x)
    }
    if (!is.null(quick)) return(quick)
  }
  if (is.matrix(x)) {
    if (!missing(nrow) || !missing(ncol)) {
      stop("'nrow' or 'ncol' cannot be specified when 'x' is a matrix")
    }
    return(.diagonalOf(x, names))
  }
  if (length(dim(x)) > 2L) stop("'x' is an array, but not one-dimensional.")
  if (missing(nrow)) {
    isSize <- length(x) == 1L && missing(ncol)
    nrow <- if (isSize) as.integer(x) else length(x)
    if (isSize) x <- 1
  }
  if (missing(ncol)) ncol <- nrow
  if (is.na(nrow)) stop("invalid 'nrow' value (too large or NA)")
  if (nrow < 0) stop("invalid 'nrow' value (< 0)")
  values <- if (is.character(x) || is.list(x)) as.double(x) else unclass(x)
  result <- matrix(vector(typeof(values), 1L), nrow, ncol)
  positions <- .diagonalPositions(dim(result))
  result[positions] <- rep_len(values, length(positions))
  result
}

.diagonalOf <- function(x, keepNames) {
  values <- unclass(x)[.diagonalPositions(dim(x))]
  if (is.null(dimnames(x))) return(values)
  labels <- rownames(x)[seq_along(values)]
  if (keepNames && length(labels) && identical(labels, colnames(x)[seq_along(values)])) {
    names(values) <- labels
  }
  values
}

`diag<-` <- function(x, value) {
  quick <- .quickSetDiagonal(x, value)
  if (!is.null(quick)) return(quick)
  if (length(dim(x)) != 2L) stop("only matrix diagonals can be replaced")
  positions <- seq_len(min(dim(x)))
  if (length(value) != 1L && length(value) != length(positions)) {
    stop("replacement diagonal has wrong length")
  }
  x[if (is.object(x)) cbind(positions, positions) else .diagonalPositions(dim(x))] <- value
  x
}

isSymmetric <- function(object, ...) UseMethod("isSymmetric")

isSymmetric.matrix <- function(object, tol = 100 * .Machine$double.eps, tol1 = 8 * tol, ...) {
  size <- nrow(object)
  if (!is.matrix(object) || size != ncol(object)) {
    return(FALSE)
  }
  mirror <- if (is.complex(object)) Conj(t(object)) else t(object)
  if (identical(object, mirror)) {
    return(TRUE)
  }
  agree <- function(a, b, tolerance) isTRUE(all.equal(a, b, tolerance = tolerance, ...))
  if (size > 1L && length(tol1)) {
    for (i in unique(c(1L, 2L, size - 1L, size))) {
      if (!agree(object[i, ], mirror[i, ], tol1)) {
        return(FALSE)
      }
    }
  }
  agree(object, mirror, tol)
}
