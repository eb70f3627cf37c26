solve <- function(a, b, ...) UseMethod("solve")

determinant <- function(x, logarithm = TRUE, ...) UseMethod("determinant")

det <- function(x, ...) {
  parts <- determinant(x, logarithm = TRUE, ...)
  as.vector(parts$sign * exp(parts$modulus))
}

chol <- function(x, ...) UseMethod("chol")

chol.default <- function(x, pivot = FALSE, ...) {
  if (pivot) .unsupported("argument 'pivot' of 'chol'")
  .cholesky(as.matrix(x))
}

chol2inv <- function(x, size = NCOL(x)) tcrossprod(backsolve(x, diag(size), size))

forwardsolve <- function(l, x, k = ncol(l), upper.tri = FALSE, transpose = FALSE) {
  backsolve(l, x, k, upper.tri, transpose)
}

norm <- function(x, type = c("O", "I", "F", "M", "2")) {
  kind <- toupper(substr(type[[1L]], 1L, 1L))
  if (kind == "2") {
    return(if (anyNA(x)) NA_real_ else svd(x, nu = 0L, nv = 0L)$d[[1L]])
  }
  if (!is.matrix(x) || !(is.numeric(x) || is.logical(x))) stop("'A' must be a numeric matrix")
  switch(kind,
    O = ,
    "1" = max(0, colSums(abs(x))),
    I = max(0, rowSums(abs(x))),
    F = ,
    E = sqrt(sum(x^2)),
    M = max(0, abs(x)),
    stop("argument type[1]='", type[[1L]], "' must be one of 'M','1','O','I', 'F', 'E' or '2'")
  )
}
