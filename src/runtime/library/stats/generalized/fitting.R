# Iteratively reweighted least squares (McCullagh and Nelder, 1989, section 2.5).

.isPositive <- function(x) is.numeric(x) && x > 0

glm.control <- function(epsilon = 1e-08, maxit = 25, trace = FALSE) {
  .insist(.isPositive(epsilon), "value of 'epsilon' must be > 0")
  .insist(.isPositive(maxit), "maximum number of iterations must be > 0")
  mget(c("epsilon", "maxit", "trace"))
}

glm.fit <- function(x, y, weights = rep.int(1, nobs), start = NULL, etastart = NULL, mustart = NULL,
                    offset = rep.int(0, nobs), family = gaussian(), control = list(), intercept = TRUE,
                    singular.ok = TRUE) {
  control <- do.call(glm.control, control)
  x <- as.matrix(x)
  nobs <- NROW(y)
  labels <- if (is.matrix(y)) rownames(y) else names(y)
  weights <- weights %||% rep.int(1, nobs)
  offset <- offset %||% rep.int(0, nobs)
  givenMeans <- mustart
  n <- NULL
  eval(family$initialize)
  if (!is.null(start) && length(start) != ncol(x)) {
    complaint <- "length of 'start' should equal %d and correspond to initial coefs for %s"
    stop(sprintf(complaint, ncol(x), deparse1(colnames(x))))
  }
  problem <- list(
    x = x[, , drop = FALSE], y = y, weights = weights, offset = offset, family = family, call = sys.call()
  )
  if (!is.null(start)) etastart <- etastart %||% (offset + c(x %*% start))
  eta <- etastart %||% family$linkfun(givenMeans %||% mustart)
  state <- .iterateFit(problem, .fitState(problem, start, eta), control, singular.ok)
  .warnOfFit(state, family)

  fit <- state$leastSquares
  named <- function(values) setNames(as.vector(values), labels)
  nullMeans <- if (intercept) sum(weights * y) / sum(weights) else family$linkinv(offset)
  list(
    coefficients = fit$coefficients, residuals = named((y - state$mu) / family$mu.eta(state$eta)),
    fitted.values = named(state$mu), effects = fit$effects, R = .triangleOf(fit$qr), rank = fit$rank,
    qr = fit$qr, family = family, linear.predictors = named(state$eta), deviance = state$deviance,
    aic = family$aic(y, n, state$mu, weights, state$deviance) + 2 * fit$rank,
    null.deviance = sum(family$dev.resids(y, nullMeans, weights)), iter = state$iterations,
    weights = named(state$weights), prior.weights = named(weights),
    df.residual = sum(weights != 0) - fit$rank, df.null = sum(weights != 0) - as.integer(intercept),
    y = named(y), converged = state$isConverged, boundary = state$isTruncated
  )
}

.triangleOf <- function(qr) {
  if (is.null(qr)) return(NULL)
  triangle <- diag(ncol(qr$qr))
  triangle[seq_len(min(dim(qr$qr))), ] <- qr.R(qr)
  `dimnames<-`(triangle, rep(list(colnames(qr$qr)), 2L))
}

.fitState <- function(problem, coefficients, eta = c(problem$x %*% coefficients) + problem$offset) {
  family <- problem$family
  mu <- family$linkinv(eta)
  passes <- function(check, values) is.null(check) || check(values)
  isValid <- passes(family$valideta, eta) && passes(family$validmu, mu)
  deviance <- if (isValid) sum(family$dev.resids(problem$y, mu, problem$weights)) else NaN
  list(coefficients = coefficients, eta = eta, mu = mu, deviance = deviance, isValid = is.finite(deviance))
}

.iterateFit <- function(problem, state, control, singular.ok) {
  if (!state$isValid || !all(is.finite(state$eta))) {
    stop("cannot find valid starting values: please specify some", call. = FALSE)
  }
  isTruncated <- FALSE
  for (iteration in seq_len(control$maxit)) {
    previous <- state
    step <- .weightedStep(problem, state, min(1e-07, control$epsilon / 1000), singular.ok)
    estimates <- .unpivotedCoefficients(step$solution)
    state <- .fitState(problem, replace(estimates, is.na(estimates), 0))
    if (!state$isValid) {
      isTruncated <- TRUE
      state <- .halveStep(problem, previous, state, control$maxit)
      estimates <- state$coefficients + 0 * estimates
    }
    if (control$trace) cat("Deviance = ", state$deviance, " Iterations - ", iteration, "\n", sep = "")
    isConverged <- abs(state$deviance - previous$deviance) / (0.1 + abs(state$deviance)) < control$epsilon
    if (isConverged) break
  }
  isEmpty <- ncol(problem$x) == 0L
  fit <- if (isEmpty) .emptyFit(problem$y, NULL, NULL) else .labelledFit(step$solution, step$x, step$y)
  fit$coefficients <- setNames(estimates, colnames(problem$x))
  c(state, list(
    leastSquares = fit, weights = step$weights, iterations = iteration, isConverged = isConverged,
    isTruncated = isTruncated
  ))
}

.weightedStep <- function(problem, state, tolerance, singular.ok) {
  slopes <- problem$family$mu.eta(state$eta)
  weights <- problem$weights * slopes^2 / problem$family$variance(state$mu)
  isUsed <- problem$weights > 0 & slopes != 0
  weights[!isUsed] <- 0
  roots <- sqrt(weights)
  x <- problem$x * roots
  y <- as.vector((state$eta - problem$offset + (problem$y - state$mu) / slopes) * roots)
  if (!all(isUsed)) {
    x <- x[isUsed, , drop = FALSE]
    y <- y[isUsed]
  }
  solution <- .solveLeastSquares(x, y, tolerance, singular.ok, problem$call)
  list(solution = solution, x = x, y = y, weights = weights)
}

.halveStep <- function(problem, previous, state, limit) {
  if (is.null(previous$coefficients)) {
    stop("no valid set of coefficients has been found: please supply starting values", call. = FALSE)
  }
  warning("step size truncated due to divergence", call. = FALSE)
  for (attempt in seq_len(limit)) {
    state <- .fitState(problem, (state$coefficients + previous$coefficients) / 2)
    if (state$isValid) return(state)
  }
  stop("inner loop 1; cannot correct step size", call. = FALSE)
}

.warnOfFit <- function(state, family) {
  tiny <- 10 * .Machine$double.eps
  complaints <- c(
    if (!state$isConverged) "algorithm did not converge",
    if (state$isTruncated) "algorithm stopped at boundary value",
    switch(family$family,
      binomial = if (any(state$mu < tiny | state$mu > 1 - tiny)) {
        "fitted probabilities numerically 0 or 1 occurred"
      },
      poisson = if (any(state$mu < tiny)) "fitted rates numerically 0 occurred"
    )
  )
  for (complaint in complaints) warning("glm.fit: ", complaint, call. = FALSE)
}

# Fits the response of `fit` to other columns.
.refitGlm <- function(fit, x, offset = fit[["offset"]], ...) {
  y <- fit$y %||% (fit$fitted.values + fit$residuals * fit$family$mu.eta(fit$linear.predictors))
  glm.fit(x, y, fit$prior.weights, offset = offset, family = fit$family, control = fit$control, ...)
}
