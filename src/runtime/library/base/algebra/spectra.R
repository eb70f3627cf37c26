eigen <- function(x, symmetric, only.values = FALSE) {
  x <- unname(as.matrix(x))
  if (nrow(x) == 0L) stop("0 x 0 matrix")
  if (nrow(x) != ncol(x)) stop("non-square matrix in 'eigen'")
  if (!all(is.finite(x))) stop("infinite or missing values in 'x'")
  if (missing(symmetric)) symmetric <- isSymmetric.matrix(x)
  parts <- if (symmetric) .symmetricEigen(x, only.values) else .generalEigen(x, only.values)
  if (only.values) parts else structure(parts, class = "eigen")
}

print.eigen <- function(x, ...) {
  cat("eigen() decomposition\n")
  print(unclass(x), ...)
  invisible(x)
}

svd <- function(x, nu = min(n, p), nv = min(n, p)) {
  x <- as.matrix(x)
  n <- nrow(x)
  p <- ncol(x)
  if (!all(is.finite(x))) stop("infinite or missing values in 'x'")
  if (n == 0L || p == 0L) stop("a dimension is zero")
  .decomposeSvd(x, nu, nv)
}

La.svd <- function(x, nu = min(n, p), nv = min(n, p)) {
  n <- NROW(x)
  p <- NCOL(x)
  parts <- svd(x, nu, nv)
  if (nv > 0L) parts$vt <- t(parts$v)
  parts[names(parts) != "v"]
}
