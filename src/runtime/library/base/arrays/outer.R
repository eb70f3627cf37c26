outer <- function(X, Y, FUN = "*", ...) {
  if (...length() == 0L) {
    quick <- .quickOuter(X, Y, if (!identical(FUN, "*")) match.fun(FUN))
    if (!is.null(quick)) return(quick)
  }
  dX <- .arrayExtents(X)
  dY <- .arrayExtents(Y)
  isLabelled <- !is.null(attributes(X)) || !is.null(attributes(Y))
  labels <- if (isLabelled) c(.arrayLabels(X), .arrayLabels(Y))
  if (identical(FUN, "*")) {
    if (...length() > 0L) stop("using ... with FUN = \"*\" is an error")
    robj <- tcrossprod(as.vector(X), as.vector(Y))
  } else {
    FUN <- match.fun(FUN)
    rows <- length(X)
    X <- rep(X, times = length(Y))
    Y <- rep(Y, each = rows)
    robj <- FUN(X, Y, ...)
  }
  # R's error for a FUN that is not vectorised shows these names.
  dim(robj) <- c(dX, dY)
  if (isLabelled && any(lengths(labels) > 0L)) dimnames(robj) <- labels
  robj
}

.arrayExtents <- function(x) if (is.array(x)) dim(x) else length(x)

.arrayLabels <- function(x) {
  if (!is.array(x)) {
    return(list(names(x)))
  }
  if (is.null(dimnames(x))) vector("list", length(dim(x))) else dimnames(x)
}

`%o%` <- function(X, Y) outer(X, Y)

kronecker <- function(X, Y, FUN = "*", make.dimnames = FALSE, ...) {
  if (isS4(X) || isS4(Y)) methods:::.declineForeign(class(X)[[1L]], class(Y)[[1L]])
  rank <- max(length(.arrayExtents(X)), length(.arrayExtents(Y)))
  padded <- function(x) c(.arrayExtents(x), rep(1L, rank))[seq_len(rank)]
  blocks <- outer(array(X, padded(X)), array(Y, padded(Y)), FUN, ...)
  result <- aperm(blocks, rbind(seq_len(rank) + rank, seq_len(rank)))
  dim(result) <- padded(X) * padded(Y)
  if (make.dimnames && any(lengths(c(.arrayLabels(X), .arrayLabels(Y))) > 0L)) {
    along <- function(x, axis) {
      labels <- .arrayLabels(x)[axis][[1L]]
      if (is.null(labels)) character(padded(x)[[axis]]) else labels
    }
    dimnames(result) <- lapply(seq_len(rank), function(axis) {
      paste(rep(along(X, axis), each = padded(Y)[[axis]]), along(Y, axis), sep = ":")
    })
  }
  result
}

`%x%` <- function(X, Y) kronecker(X, Y)
