combn <- function(x, m, FUN = NULL, simplify = TRUE, ...) {
  stopifnot(length(m) == 1L, is.numeric(m))
  if (m < 0) stop("m < 0")
  if (is.numeric(x) && length(x) == 1L && x > 0 && x == trunc(x)) x <- seq_len(x)
  if (length(x) < m) stop("n < m")
  if (!is.null(FUN)) FUN <- match.fun(FUN)
  choices <- .combinationIndices(length(x), m)
  if (simplify && is.null(FUN)) {
    chosen <- unname(if (is.data.frame(x)) as.list(x) else x)[as.vector(choices)]
    dim(chosen) <- dim(choices)
    return(chosen)
  }
  results <- vector("list", ncol(choices))
  for (k in seq_along(results)) {
    a <- choices[, k]
    results[k] <- list(if (is.null(FUN)) x[a] else FUN(x[a], ...))
  }
  if (simplify) .stackResults(results) else results
}

# An array with one more dimension than each result, or a one-dimensional one of scalars.
.stackResults <- function(results) {
  first <- results[[1L]]
  if (any(length(first) %% lengths(results) != 0L, na.rm = TRUE)) {
    stop(simpleError("number of items to replace is not a multiple of replacement length", sys.call(-1L)))
  }
  isShort <- lengths(results) < length(first)
  results[isShort] <- lapply(results[isShort], rep_len, length(first))
  shape <- if (length(dim(first)) > 1L) dim(first) else if (length(first) != 1L) length(first)
  array(unlist(results, recursive = FALSE, use.names = FALSE), c(shape, length(results)))
}
