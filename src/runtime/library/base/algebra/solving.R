solve <- function(a, b, ...) UseMethod("solve")

determinant <- function(x, logarithm = TRUE, ...) UseMethod("determinant")

det <- function(x, ...) {
  quick <- if (...length() == 0L) .quickDeterminant(x)
  if (!is.null(quick)) return(quick)
  parts <- determinant(x, logarithm = TRUE, ...)
  as.vector(parts$sign * exp(parts$modulus))
}

chol <- function(x, ...) UseMethod("chol")

chol.default <- function(x, pivot = FALSE, tol = -1, ...) {
  if (is.object(x) || !is.matrix(x)) x <- as.matrix(x)
  if (pivot) .pivotedCholesky(x, tol) else .cholesky(x)
}

# Takes the largest remaining diagonal element at each step, until none exceeds the tolerance.
.pivotedCholesky <- function(x, tolerance) {
  size <- nrow(x)
  if (size != ncol(x)) stop(simpleError("'a' must be a square matrix", sys.call(-1L)))
  x[lower.tri(x)] <- t(x)[lower.tri(x)]
  if (tolerance < 0) tolerance <- size * .Machine$double.neg.eps * max(diag(x))
  pivot <- seq_len(size)
  factor <- matrix(0, size, size)
  rank <- 0L
  for (k in seq_len(size)) {
    remaining <- diag(x)[pivot] - colSums(factor^2)
    best <- k - 1L + which.max(remaining[k:size])
    if (remaining[best] <= tolerance) break
    pivot[c(k, best)] <- pivot[c(best, k)]
    factor[, c(k, best)] <- factor[, c(best, k)]
    row <- (x[pivot[k], pivot] - crossprod(factor[, k], factor)) / sqrt(remaining[best])
    factor[k, k:size] <- row[k:size]
    rank <- k
  }
  if (rank < size) {
    warning(simpleWarning("the matrix is either rank-deficient or not positive definite", sys.call(-1L)))
  }
  if (!is.null(dimnames(x))) dimnames(factor) <- list(rownames(x), colnames(x)[pivot])
  structure(factor, pivot = pivot, rank = rank)
}

# A complex system is a real one of twice the size.
.solveComplex <- function(a, b = NULL) {
  size <- nrow(a)
  if (is.null(b)) b <- `colnames<-`(diag(size), rownames(a))
  sides <- as.matrix(b)
  parts <- solve(rbind(cbind(Re(a), -Im(a)), cbind(Im(a), Re(a))), rbind(Re(sides), Im(sides)), tol = 0)
  solution <- parts[seq_len(size), , drop = FALSE] + 1i * parts[size + seq_len(size), , drop = FALSE]
  if (is.matrix(b)) solution else solution[, 1L]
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
