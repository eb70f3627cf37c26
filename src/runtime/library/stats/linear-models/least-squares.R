.lm.fit <- function(x, y, tol = 1e-07) .leastSquares(x, y, tol, sys.call())

.solveLeastSquares <- function(x, y, tol, singular.ok, call) {
  solution <- .leastSquares(x, y, tol, call)
  if (!singular.ok && solution$rank < ncol(x)) stop(simpleError("singular fit encountered", call))
  solution
}

# In the order of the columns, with NA for those that are aliased.
.unpivotedCoefficients <- function(solution) {
  rows <- match(seq_along(solution$pivot), solution$pivot[seq_len(solution$rank)])
  .observationsAt(solution$coefficients, rows)
}

# The parts of a linear model's fit, named and in the order of the columns of `x`.
.labelledFit <- function(solution, x, y) {
  labels <- colnames(x) %||% paste0("x", seq_len(ncol(x)))
  coefficients <- .unpivotedCoefficients(solution)
  effects <- solution$effects
  effectLabels <- c(labels[solution$pivot[seq_len(solution$rank)]], character(nrow(x) - solution$rank))
  if (is.matrix(y)) {
    dimnames(coefficients) <- list(labels, colnames(y))
    rownames(effects) <- effectLabels
  } else {
    names(coefficients) <- labels
    names(effects) <- effectLabels
  }
  if (solution$pivoted) colnames(solution$qr) <- colnames(x)[solution$pivot]
  list(
    coefficients = coefficients, residuals = solution$residuals, effects = effects, rank = solution$rank,
    fitted.values = y - solution$residuals, assign = attr(x, "assign"),
    qr = structure(solution[c("qr", "qraux", "pivot", "tol", "rank")], class = "qr"),
    df.residual = nrow(x) - solution$rank
  )
}

.responseToFit <- function(x, y, offset, method) {
  call <- sys.call(sys.parent())
  if (is.null(nrow(x))) stop(simpleError("'x' must be a matrix", call))
  if (nrow(x) == 0L) stop(simpleError("0 (non-NA) cases", call))
  if (method != "qr") {
    warning(simpleWarning(sprintf("method = '%s' is not supported. Using 'qr'", method), call))
  }
  if (NCOL(y) == 1L) y <- drop(y)
  if (is.null(offset)) y else y - offset
}

lm.fit <- function(x, y, offset = NULL, method = "qr", tol = 1e-07, singular.ok = TRUE, ...) {
  y <- .responseToFit(x, y, offset, method)
  if (ncol(x) == 0L) return(.withoutNulls(.emptyFit(y, offset, NULL)))
  chkDots(...)
  fit <- .labelledFit(.solveLeastSquares(x, y, tol, singular.ok, sys.call()), x, y)
  if (!is.null(offset)) fit$fitted.values <- fit$fitted.values + offset
  fit
}

lm.wfit <- function(x, y, w, offset = NULL, method = "qr", tol = 1e-07, singular.ok = TRUE, ...) {
  y <- .responseToFit(x, y, offset, method)
  if (NROW(y) != nrow(x) || length(w) != nrow(x)) stop("incompatible dimensions")
  if (any(w < 0 | is.na(w))) stop("missing or negative weights not allowed")
  if (ncol(x) == 0L) return(.emptyFit(y, offset, w))
  chkDots(...)
  isUsed <- w > 0
  roots <- sqrt(w[isUsed])
  weighted <- function(values) (if (all(isUsed)) values else .observationsAt(values, isUsed)) * roots
  design <- weighted(x)
  response <- weighted(y)
  fit <- .labelledFit(.solveLeastSquares(design, response, tol, singular.ok, sys.call()), design, response)
  residuals <- y
  if (!all(isUsed)) residuals[] <- y - x %*% replace(fit$coefficients, is.na(fit$coefficients), 0)
  residuals[isUsed] <- fit$residuals / roots
  list(
    coefficients = fit$coefficients, residuals = residuals, fitted.values = y - residuals + (offset %||% 0),
    effects = fit$effects, weights = w, rank = fit$rank, assign = attr(x, "assign"), qr = fit$qr,
    df.residual = fit$df.residual
  )
}

# The fit of a model with no columns, to a response from which the offset is already taken.
.emptyFit <- function(y, offset, weights) {
  list(
    coefficients = numeric(), residuals = y, fitted.values = 0 * y + (offset %||% 0), weights = weights,
    rank = 0L, df.residual = if (is.null(weights)) NROW(y) else sum(weights != 0)
  )
}

.estimable <- function(fit) fit$qr$pivot[seq_len(fit$rank)]

# The inverse of the cross-product of the columns that are not aliased.
.unscaledCovariance <- function(fit) {
  if (fit$rank == 0L) return(matrix(NA_real_, 0L, 0L))
  kept <- seq_len(fit$rank)
  labels <- rownames(as.matrix(fit$coefficients))[.estimable(fit)]
  `dimnames<-`(chol2inv(qr.lm(fit)$qr[kept, kept, drop = FALSE]), list(labels, labels))
}
