# Least squares on a matrix of predictors, with no formula.

lsfit <- function(x, y, wt = NULL, intercept = TRUE, tolerance = 1e-07, yname = NULL) {
  if (!is.null(wt)) .unsupported("argument 'wt' of 'lsfit'")
  if (NCOL(y) > 1L || !is.null(yname)) .unsupported("'lsfit' with several or named responses")
  if (anyNA(x) || anyNA(y)) .unsupported("'lsfit' with missing values")
  x <- as.matrix(x)
  if (nrow(x) != NROW(y)) {
    stop(sprintf("'X' matrix has %d cases (rows), 'Y' has %d cases (rows)", nrow(x), NROW(y)))
  }
  if (is.null(colnames(x))) colnames(x) <- if (ncol(x) == 1L) "X" else paste0("X", seq_len(ncol(x)))
  if (intercept) x <- cbind(Intercept = 1, x)
  fit <- lm.fit(x, as.vector(as.matrix(y)), tol = tolerance)
  if (fit$rank < ncol(x)) .unsupported("'lsfit' with collinear predictors")
  parts <- c(list(qt = unname(fit$effects)), unclass(fit$qr)[c("qr", "qraux", "rank", "pivot", "tol")])
  list(
    coefficients = fit$coefficients, residuals = unname(fit$residuals), intercept = intercept,
    qr = structure(parts, class = "qr")
  )
}
