# Condition numbers. Unless asked to be exact, R reports estimates, so these follow the published estimators.

kappa <- function(z, ...) UseMethod("kappa")

kappa.default <- function(z, exact = FALSE, norm = NULL, method = c("qr", "direct"), ...) {
  method <- match.arg(method)
  z <- as.matrix(z)
  if (exact) {
    if (!is.null(norm) && norm != "2") .unsupported("an exact 'kappa' in any norm but \"2\"")
    values <- svd(z, nu = 0L, nv = 0L)$d
    return(max(values) / min(values[values > 0]))
  }
  if (method == "direct") return(1 / rcond(z, norm = norm %||% "O", ...))
  if (!is.null(norm) && !norm %in% c("1", "O")) .unsupported("argument 'norm' of 'kappa' with method \"qr\"")
  kappa.qr(qr(if (nrow(z) < ncol(z)) t(z) else z), ...)
}

kappa.lm <- function(z, ...) kappa.qr(z$qr, ...)

kappa.qr <- function(z, exact = FALSE, ...) {
  size <- min(dim(z$qr))
  triangle <- qr.R(z)[, seq_len(size), drop = FALSE]
  if (exact) kappa.default(triangle, exact = TRUE, ...) else .triangleCondition(triangle)
}

# The estimate of Cline, Moler, Stewart and Wilkinson (1979) for an upper triangle.
.triangleCondition <- function(triangle) {
  if (any(diag(triangle) == 0)) return(Inf)
  size <- nrow(triangle)
  y <- numeric(size)
  direction <- 1
  # Solves t(triangle) %*% y = e, choosing each sign in e so that y grows most.
  for (k in seq_len(size)) {
    if (y[k] != 0) direction <- -sign(y[k])
    later <- seq_len(size) > k
    residuals <- c(direction, -direction) - y[k]
    growth <- vapply(residuals, function(residual) {
      abs(residual) + sum(abs(y[later] + residual / triangle[k, k] * triangle[k, later]))
    }, 0)
    y[k] <- residuals[which.max(growth)] / triangle[k, k]
    y[later] <- y[later] + y[k] * triangle[k, later]
  }
  norm(triangle, "O") * sum(abs(backsolve(triangle, y))) / sum(abs(y))
}

rcond <- function(x, norm = c("O", "I", "1"), triangular = FALSE, uplo = "U", ...) {
  norm <- match.arg(norm)
  stopifnot(is.matrix(x))
  if (nrow(x) != ncol(x)) return(rcond(qr.R(qr(if (nrow(x) < ncol(x)) t(x) else x)), norm, ...))
  if (triangular) x[if (uplo == "U") lower.tri(x) else upper.tri(x)] <- 0
  if (determinant(x)$modulus == -Inf) return(0)
  inverse <- solve(x, tol = 0)
  if (!triangular) inverse <- inverse[, .pivotOrder(x), drop = FALSE]
  1 / (base::norm(x, norm) * .estimateOneNorm(if (norm == "I") t(inverse) else inverse))
}

# The order in which elimination with partial pivoting takes the rows.
.pivotOrder <- function(x) {
  rows <- seq_len(nrow(x))
  for (k in rows) {
    swapped <- c(k, k - 1L + which.max(abs(x[k:nrow(x), k])))
    x[swapped, ] <- x[rev(swapped), ]
    rows[swapped] <- rows[rev(swapped)]
    x <- x - outer(x[, k] / x[k, k] * (seq_along(rows) > k), x[k, ])
  }
  rows
}

# The estimate of Hager (1984) as Higham (1988) refined it.
.estimateOneNorm <- function(a) {
  size <- ncol(a)
  signsOf <- function(y) ifelse(y >= 0, 1, -1)
  y <- rowMeans(a)
  if (size == 1L) return(abs(y))
  slopes <- crossprod(a, signsOf(y))
  for (step in 1:4) {
    column <- which.max(abs(slopes))
    previous <- y
    y <- a[, column]
    if (all(signsOf(y) == signsOf(previous)) || sum(abs(y)) <= sum(abs(previous))) break
    slopes <- crossprod(a, signsOf(y))
    if (slopes[column] == max(abs(slopes))) break
  }
  alternating <- (-1)^(seq_len(size) - 1L) * seq(1, 2, length.out = size)
  max(sum(abs(y)), 2 * sum(abs(a %*% alternating)) / (3 * size))
}
