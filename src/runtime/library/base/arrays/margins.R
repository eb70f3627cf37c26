# The positions of margins that may be given by name or negatively. Errors are the caller's.
.marginNumbers <- function(x, MARGIN, argument) {
  fail <- function(message) stop(simpleError(message, sys.call(sys.parent(2L))))
  if (!is.character(MARGIN)) {
    return(if (all(MARGIN < 0)) seq_along(dim(x))[MARGIN] else MARGIN)
  }
  axes <- names(dimnames(x))
  if (is.null(axes)) fail(sprintf("'%s' must have named dimnames", argument))
  if (!all(MARGIN %in% axes)) fail("not all elements of 'MARGIN' are names of dimensions")
  match(MARGIN, axes)
}

apply <- function(X, MARGIN, FUN, ..., simplify = TRUE) {
  FUN <- match.fun(FUN)
  if (is.null(dim(X))) stop("dim(X) must have a positive length")
  if (is.object(X)) X <- if (length(dim(X)) == 2L) as.matrix(X) else as.array(X)
  MARGIN <- .marginNumbers(X, MARGIN, "X")
  extents <- dim(X)[MARGIN]
  if (anyNA(extents)) stop("'MARGIN' does not match dim(X)")
  if (any(extents == 0L)) {
    # One call on a blank slice gives the type of the empty result.
    blank <- array(vector(typeof(X), 1L), replace(dim(X), MARGIN, 1L))
    result <- .applyToSlices(blank, MARGIN, FUN)[[1L]]
    if (is.null(result) || length(extents) == 1L) {
      return(result[0L])
    }
    return(array(result, extents, dimnames(X)[MARGIN]))
  }
  results <- .applyToSlices(X, MARGIN, FUN)
  if (isTRUE(simplify) && length(MARGIN) == 1L && is.null(dimnames(X))) {
    quick <- .quickColumns(results)
    if (!is.null(quick)) return(quick)
  }
  sizes <- lengths(results)
  if (isTRUE(simplify) && !is.recursive(results[[1L]]) && all(sizes == sizes[[1L]])) {
    .stackSlices(results, extents, dimnames(X)[MARGIN], dimnames(X)[-MARGIN])
  } else {
    .alongMargins(results, extents, dimnames(X)[MARGIN])
  }
}

.alongMargins <- function(values, extents, labels) {
  if (length(extents) > 1L) {
    return(array(values, extents, labels))
  }
  names(values) <- labels[[1L]]
  values
}

# Results of one length become the first dimension, named as they all are.
.stackSlices <- function(results, extents, labels, sliceLabels) {
  values <- unlist(results, recursive = FALSE, use.names = FALSE)
  width <- length(values) %/% length(results)
  if (width <= 1L) {
    return(if (width == 0L) values else .alongMargins(values, extents, labels))
  }
  leading <- list(names(results[[1L]]))
  if (!is.null(leading[[1L]]) && length(unique(lapply(results, names))) > 1L) leading <- list(NULL)
  if (length(sliceLabels) == 1L && length(sliceLabels[[1L]]) == length(leading[[1L]])) {
    names(leading) <- names(sliceLabels)
  }
  if (is.null(labels)) labels <- vector("list", length(extents))
  labels <- c(leading, labels)
  array(values, c(width, extents), if (any(lengths(labels) > 0L, nzchar(names(labels)))) labels)
}

asplit <- function(x, MARGIN, drop = FALSE) {
  if (is.null(dim(x))) stop("dim(x) must have a positive length")
  if (is.object(x)) x <- if (length(dim(x)) == 2L) as.matrix(x) else as.array(x)
  MARGIN <- .marginNumbers(x, MARGIN, "x")
  parts <- .slices(x, MARGIN)
  if (!drop) parts <- lapply(parts, array, dim(x)[-MARGIN], dimnames(x)[-MARGIN])
  array(parts, dim(x)[MARGIN], dimnames(x)[MARGIN])
}

# An array of `extents` that holds `values` along `margins` and repeats them along the rest.
.spreadOver <- function(values, extents, margins) {
  isLastAxis <- length(margins) == 1L && margins == length(extents) && length(values) == extents[[margins]]
  if (isLastAxis && !is.object(values)) {
    return(array(rep(values, each = prod(extents[-margins])), extents))
  }
  axes <- c(margins, seq_along(extents)[-margins])
  aperm(array(values, extents[axes]), order(axes))
}

sweep <- function(x, MARGIN, STATS, FUN = "-", check.margin = TRUE, ...) {
  FUN <- match.fun(FUN)
  spread <- .quickSpread(x, MARGIN, STATS)
  if (is.null(spread)) {
    MARGIN <- .marginNumbers(x, MARGIN, "x")
    misfit <- if (check.margin) .sweepMisfit(dim(x)[MARGIN], STATS)
    if (!is.null(misfit)) warning(misfit)
    spread <- .spreadOver(STATS, dim(x), MARGIN)
  }
  FUN(x, spread, ...)
}

.sweepMisfit <- function(extents, STATS) {
  size <- length(STATS)
  if (size == prod(extents) && is.null(dim(STATS))) {
    return(NULL)
  }
  if (size > prod(extents)) {
    return("STATS is longer than the extent of 'dim(x)[MARGIN]'")
  }
  if (is.null(dim(STATS))) {
    blocks <- c(1, cumprod(extents))
    fits <- size == 0L || all(pmax(blocks, size) %% pmin(blocks, size) == 0)
    if (!fits) "STATS does not recycle exactly across MARGIN"
  } else if (!identical(unname(extents[extents > 1L]), unname(dim(STATS)[dim(STATS) > 1L]))) {
    "length(STATS) or dim(STATS) do not match dim(x)[MARGIN]"
  }
}

scale <- function(x, center = TRUE, scale = TRUE) UseMethod("scale")

scale.default <- function(x, center = TRUE, scale = TRUE) {
  x <- as.matrix(x)
  if (isTRUE(center)) center <- colMeans(x, na.rm = TRUE)
  if (!isFALSE(center)) {
    if (length(center) != ncol(x)) {
      stop("length of 'center' must equal the number of columns of 'x'")
    }
    x <- x - rep(as.numeric(center), each = nrow(x))
  }
  if (isTRUE(scale)) scale <- sqrt(colSums(x^2, na.rm = TRUE) / pmax(1L, colSums(!is.na(x)) - 1L))
  if (!isFALSE(scale)) {
    if (length(scale) != ncol(x)) stop("length of 'scale' must equal the number of columns of 'x'")
    x <- x / rep(as.numeric(scale), each = nrow(x))
  }
  if (!isFALSE(center)) attr(x, "scaled:center") <- center
  if (!isFALSE(scale)) attr(x, "scaled:scale") <- scale
  x
}

rowsum <- function(x, group, reorder = TRUE, ...) UseMethod("rowsum")

rowsum.default <- function(x, group, reorder = TRUE, na.rm = FALSE, ...) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  if (length(group) != NROW(x)) stop("incorrect length for 'group'")
  if (anyNA(group)) warning("missing values for 'group'")
  groups <- if (reorder) sort(unique(group), na.last = TRUE) else unique(group)
  sums <- .groupSums(x, match(group, groups), length(groups), na.rm)
  dimnames(sums) <- list(as.character(groups), if (is.matrix(x)) colnames(x))
  sums
}

rowsum.data.frame <- function(x, group, reorder = TRUE, na.rm = FALSE, ...) {
  if (!all(vapply(x, is.numeric, NA))) stop("non-numeric data frame in rowsum")
  sums <- lapply(x, rowsum.default, group, reorder, na.rm)
  structure(lapply(sums, as.vector), class = "data.frame", row.names = rownames(sums[[1L]]))
}
