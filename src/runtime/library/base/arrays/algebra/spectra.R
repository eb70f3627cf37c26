eigen <- function(x, symmetric, only.values = FALSE) {
  x <- unname(as.matrix(x))
  if (nrow(x) == 0L) stop("0 x 0 matrix")
  if (nrow(x) != ncol(x)) stop("non-square matrix in 'eigen'")
  if (!all(is.finite(x))) stop("infinite or missing values in 'x'")
  if (missing(symmetric)) symmetric <- isSymmetric.matrix(x)
  parts <- if (symmetric) .symmetricEigen(x) else .unsupported("'eigen' of an asymmetric matrix")
  if (only.values) list(values = parts$values, vectors = NULL) else structure(parts, class = "eigen")
}

print.eigen <- function(x, ...) {
  cat("eigen() decomposition\n")
  print(unclass(x), ...)
  invisible(x)
}
