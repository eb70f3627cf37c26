embed <- function(x, dimension = 1) {
  if (!is.matrix(x) && !is.vector(x) && !is.ts(x)) stop("'x' is not a vector or matrix")
  if (dimension < 1 || dimension > NROW(x)) stop("wrong embedding dimension")
  series <- matrix(x, NROW(x))
  lagged <- function(lag) series[(dimension:NROW(x)) - lag, , drop = FALSE]
  do.call(cbind, lapply(seq_len(dimension) - 1L, lagged))
}

toeplitz <- function(x, r = NULL, symmetric = is.null(r)) {
  if (!is.vector(x)) stop("'x' is not a vector")
  if (symmetric) r <- x
  lags <- outer(seq_along(x), seq_along(r), `-`)
  matrix(c(rev(r[-1L]), x)[lags + length(r)], length(x))
}
