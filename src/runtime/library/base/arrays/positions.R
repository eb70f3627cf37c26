row <- function(x, as.factor = FALSE) {
  if (as.factor) .labelPositions(.row(dim(x)), rownames(x, FALSE, "")) else .row(dim(x))
}

col <- function(x, as.factor = FALSE) {
  if (as.factor) .labelPositions(.col(dim(x)), colnames(x, FALSE, "")) else .col(dim(x))
}

.labelPositions <- function(positions, labels) {
  structure(factor(positions, labels = labels), dim = dim(positions))
}

.matrixExtents <- function(x) if (length(dim(x)) == 2L) dim(x) else c(length(x), 1L)

lower.tri <- function(x, diag = FALSE) {
  .triangle(.matrixExtents(x), FALSE, diag)
}

upper.tri <- function(x, diag = FALSE) {
  .triangle(.matrixExtents(x), TRUE, diag)
}

arrayInd <- function(ind, .dim, .dimnames = NULL, useNames = FALSE) {
  rank <- length(.dim)
  subscripts <- matrix(0L, length(ind), rank)
  remaining <- as.vector(ind) - 1L
  for (axis in seq_len(rank)) {
    subscripts[, axis] <- remaining %% .dim[[axis]] + 1L
    remaining <- remaining %/% .dim[[axis]]
  }
  storage.mode(subscripts) <- "integer"
  if (useNames) {
    axes <- names(.dimnames)
    if (!any(nzchar(axes))) {
      axes <- if (rank == 2L) c("row", "col") else paste0("dim", seq_len(rank))
    }
    dimnames(subscripts) <- list(.dimnames[[1L]][subscripts[, 1L]], axes)
  }
  subscripts
}

slice.index <- function(x, MARGIN) {
  extents <- if (is.null(dim(x))) length(x) else dim(x)
  MARGIN <- .marginNumbers(x, MARGIN, "x")
  if (length(MARGIN) == 0L || any(MARGIN < 1L | MARGIN > length(extents))) {
    stop("incorrect value for 'MARGIN'")
  }
  .spreadOver(seq_len(prod(extents[MARGIN])), extents, MARGIN)
}

max.col <- function(m, ties.method = c("random", "first", "last")) {
  ties.method <- match.arg(ties.method)
  .largestColumns(as.matrix(m), ties.method)
}
