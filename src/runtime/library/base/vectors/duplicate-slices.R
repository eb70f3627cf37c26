# For each slice of an array along `MARGIN`, the position of the first that equals it.
.firstEqualSlices <- function(x, MARGIN, incomparables) {
  if (!isFALSE(incomparables)) {
    stop("argument 'incomparables != FALSE' is not used (yet)", call. = FALSE)
  }
  extents <- dim(x)
  if (any(MARGIN > length(extents))) {
    complaint <- sprintf("MARGIN = %s is invalid for dim = %s", toString(MARGIN), toString(extents))
    stop(simpleError(complaint, sys.call(sys.parent())))
  }
  if (identical(as.integer(MARGIN), 0L)) MARGIN <- seq_along(extents)
  slices <- aperm(unclass(x), c(MARGIN, seq_along(extents)[-MARGIN]))
  dim(slices) <- c(prod(extents[MARGIN]), prod(extents[-MARGIN]))
  .firstEqualRows(lapply(seq_len(ncol(slices)), function(j) slices[, j]), nrow(slices))
}

duplicated.array <- function(x, incomparables = FALSE, MARGIN = 1L, fromLast = FALSE, ...) {
  repeats <- duplicated.default(.firstEqualSlices(x, MARGIN, incomparables), fromLast = fromLast)
  if (identical(as.integer(MARGIN), 0L)) MARGIN <- seq_along(dim(x))
  array(repeats, dim(x)[MARGIN], dimnames(x)[MARGIN])
}

duplicated.matrix <- duplicated.array

anyDuplicated.array <- function(x, incomparables = FALSE, MARGIN = 1L, fromLast = FALSE, ...) {
  anyDuplicated.default(.firstEqualSlices(x, MARGIN, incomparables), fromLast = fromLast)
}

anyDuplicated.matrix <- anyDuplicated.array

unique.array <- function(x, incomparables = FALSE, MARGIN = 1, fromLast = FALSE, ...) {
  repeats <- duplicated.default(.firstEqualSlices(x, MARGIN, incomparables), fromLast = fromLast)
  subscripts <- lapply(dim(x), seq_len)
  subscripts[[MARGIN]] <- !repeats
  do.call(`[`, c(list(x), subscripts, drop = FALSE))
}

unique.matrix <- unique.array
