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
  extents <- .matrixExtents(x)
  .row(extents) + diag > .col(extents)
}

upper.tri <- function(x, diag = FALSE) {
  extents <- .matrixExtents(x)
  .row(extents) < .col(extents) + diag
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
  m <- as.matrix(m)
  choose <- switch(ties.method,
    first = which.max,
    last = function(values) length(values) + 1L - which.max(rev(values)),
    random = .randomLargest
  )
  vapply(.slices(m, 1L), function(values) if (anyNA(values)) NA_integer_ else choose(values), 0L)
}

# Reservoir sampling among the values that tie, to a relative tolerance, for largest so far.
.randomLargest <- function(values) {
  tolerance <- 1e-5 * max(0, abs(values[is.finite(values)]))
  largest <- values[[1L]]
  chosen <- ties <- 1L
  for (k in seq_along(values)[-1L]) {
    if (values[[k]] > largest + tolerance) {
      largest <- values[[k]]
      chosen <- k
      ties <- 1L
    } else if (values[[k]] >= largest - tolerance) {
      ties <- ties + 1L
      if (ties * stats::runif(1L) < 1) chosen <- k
    }
  }
  chosen
}
