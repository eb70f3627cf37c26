qr <- function(x, ...) UseMethod("qr")

qr.default <- function(x, tol = 1e-07, LAPACK = FALSE, ...) {
  if (LAPACK) .unsupported("argument 'LAPACK' of 'qr'")
  factors <- .decomposeQr(as.matrix(x), tol)
  if (!is.null(colnames(factors$qr))) colnames(factors$qr) <- colnames(factors$qr)[factors$pivot]
  structure(factors, class = "qr")
}

is.qr <- function(x) is.list(x) && inherits(x, "qr")

as.qr <- function(x) stop("you cannot be serious")

.checkQr <- function(qr, y = qr$qr) {
  complaint <- if (!is.qr(qr)) {
    "argument is not a QR decomposition"
  } else if (NROW(y) != nrow(qr$qr)) {
    "'qr' and 'y' must have the same number of rows"
  }
  if (!is.null(complaint)) stop(simpleError(complaint, sys.call(sys.parent())))
}

qr.qy <- function(qr, y) {
  .checkQr(qr, y)
  .multiplyByQ(qr, y, FALSE)
}

qr.qty <- function(qr, y) {
  .checkQr(qr, y)
  .multiplyByQ(qr, y, TRUE)
}

qr.coef <- function(qr, y) {
  .checkQr(qr, y)
  coefficients <- matrix(NA_real_, ncol(qr$qr), NCOL(y))
  if (qr$rank > 0L) {
    estimable <- qr$pivot[seq_len(qr$rank)]
    coefficients[estimable, ] <- backsolve(qr$qr, .multiplyByQ(qr, y, TRUE), qr$rank)
  }
  labels <- list(colnames(qr$qr)[order(qr$pivot)], colnames(y))
  if (any(lengths(labels) > 0L)) dimnames(coefficients) <- labels
  if (is.matrix(y)) coefficients else drop(coefficients)
}

# The part of `y` along the columns of Q that `keep` marks.
.projectOnQ <- function(qr, y, keep) {
  effects <- .multiplyByQ(qr, y, TRUE)
  effects[!keep] <- 0
  .multiplyByQ(qr, effects, FALSE)
}

qr.fitted <- function(qr, y, k = qr$rank) {
  .checkQr(qr, y)
  if (k > qr$rank) stop("'k' is too large")
  .projectOnQ(qr, y, seq_len(NROW(y)) <= k)
}

qr.resid <- function(qr, y) {
  .checkQr(qr, y)
  .projectOnQ(qr, y, seq_len(NROW(y)) > qr$rank)
}

qr.Q <- function(qr, complete = FALSE, Dvec) {
  .checkQr(qr)
  if (missing(Dvec)) Dvec <- 1
  rows <- nrow(qr$qr)
  .multiplyByQ(qr, diag(Dvec, rows, if (complete) rows else min(dim(qr$qr))), FALSE)
}

qr.R <- function(qr, complete = FALSE, ...) {
  .checkQr(qr)
  triangle <- if (complete) qr$qr else qr$qr[seq_len(min(dim(qr$qr))), , drop = FALSE]
  triangle[lower.tri(triangle)] <- 0
  triangle
}

qr.X <- function(qr, complete = FALSE, ncol = if (complete) nrow(R) else min(dim(R)), ...) {
  R <- qr.R(qr, complete = TRUE)
  known <- seq_len(min(ncol, dim(R)[[2L]]))
  columns <- diag(1, nrow(R), ncol)
  columns[, known] <- R[, order(qr$pivot)[known]]
  if (!is.null(colnames(R))) {
    colnames(columns) <- c(colnames(R)[order(qr$pivot)[known]], character(ncol - length(known)))
  }
  rownames(columns) <- rownames(R)
  .multiplyByQ(qr, columns, FALSE)
}

qr.solve <- function(a, b, tol = 1e-07) {
  if (!is.qr(a)) a <- qr(a, tol = tol)
  if (a$rank < min(dim(a$qr))) stop("singular matrix 'a' in solve")
  if (missing(b)) {
    if (nrow(a$qr) != ncol(a$qr)) stop("only square matrices can be inverted")
    b <- diag(1, nrow(a$qr))
    colnames(b) <- rownames(a$qr)
  }
  coefficients <- qr.coef(a, b)
  replace(coefficients, is.na(coefficients), 0)
}

solve.qr <- function(a, b, ...) qr.solve(a, b)
