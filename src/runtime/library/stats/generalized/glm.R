glm <- function(formula, family = gaussian, data, weights, subset, na.action, start = NULL, etastart,
                mustart, offset, control = list(...), model = TRUE, method = "glm.fit", x = FALSE,
                y = TRUE, singular.ok = TRUE, contrasts = NULL, ...) {
  call <- match.call()
  if (is.character(family)) family <- get(family, parent.frame(), mode = "function")
  if (is.function(family)) family <- family()
  if (is.null(family$family)) stop("'family' not recognized")
  if (missing(data)) data <- environment(formula)
  frame <- .frameForCall(call, parent.frame(), drop.unused.levels = TRUE)
  if (identical(method, "model.frame")) return(frame)
  if (identical(method, "glm.fit")) control <- do.call(glm.control, control)
  terms <- attr(frame, "terms")
  design <- model.matrix(terms, frame, contrasts)
  weights <- as.vector(model.weights(frame))
  if (!is.null(weights) && !is.numeric(weights)) stop("'weights' must be a numeric vector")
  if (any(weights < 0)) stop("negative weights not allowed")
  offset <- as.vector(model.offset(frame))
  hasIntercept <- attr(terms, "intercept") > 0L
  fitter <- match.fun(method)
  fit <- fitter(
    x = design, y = model.response(frame), weights = weights, start = start, etastart = frame[["(etastart)"]],
    mustart = frame[["(mustart)"]], offset = offset, family = family, control = control,
    intercept = hasIntercept, singular.ok = singular.ok
  )
  if (!is.null(offset) && hasIntercept) {
    nullFit <- .refitGlm(c(fit, list(control = control)), design[, 1L], offset, mustart = fit$fitted.values)
    fit$null.deviance <- nullFit$deviance
  }
  if (!y) fit$y <- NULL
  kept <- list(model = if (model) frame, na.action = attr(frame, "na.action"), x = if (x) design)
  described <- list(
    call = call, formula = formula, terms = terms, data = data, offset = offset, control = control,
    method = method, contrasts = attr(design, "contrasts"), xlevels = .getXlevels(terms, frame)
  )
  structure(c(fit, .withoutNulls(kept), described), class = c("glm", "lm"))
}

print.glm <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  shown <- function(value) format(signif(value, digits))
  .printCall(x$call, "\nCall:  ")
  if (length(coef(x)) == 0L) {
    cat("No coefficients\n\n")
  } else {
    cat("Coefficients:\n")
    print.default(format(x$coefficients, digits = digits), print.gap = 2L, quote = FALSE)
  }
  cat("\nDegrees of Freedom:", x$df.null, "Total (i.e. Null); ", x$df.residual, "Residual\n")
  .printOmissions(x$na.action)
  cat("Null Deviance:\t   ", shown(x$null.deviance), "\nResidual Deviance:", shown(x$deviance))
  cat(" \tAIC: ", shown(x$aic), "\n", sep = "")
  invisible(x)
}

summary.glm <- function(object, dispersion = NULL, correlation = FALSE, symbolic.cor = FALSE, ...) {
  isEstimated <- is.null(dispersion) && !.hasUnitDispersion(object$family)
  df <- object$df.residual
  if (isEstimated) {
    dispersion <- if (df > 0L) sum((object$weights * object$residuals^2)[object$weights > 0]) / df else NaN
  }
  dispersion <- dispersion %||% 1
  unscaled <- .unscaledCovariance(object)
  errors <- sqrt(diag(dispersion * unscaled))
  copied <- c(
    "call", "terms", "family", "deviance", "aic", "contrasts", "df.residual", "null.deviance", "df.null",
    "iter", "na.action"
  )
  computed <- list(
    deviance.resid = residuals(object, type = "deviance"),
    coefficients = .coefficientTable(coef(object)[.estimable(object)], errors, if (isEstimated) df else Inf),
    aliased = is.na(object$coefficients), dispersion = dispersion,
    df = c(object$rank, df, length(object$coefficients)), cov.unscaled = unscaled,
    cov.scaled = dispersion * unscaled, correlation = if (correlation) cov2cor(unscaled),
    symbolic.cor = if (correlation) symbolic.cor
  )
  structure(c(object[intersect(copied, names(object))], .withoutNulls(computed)), class = "summary.glm")
}

print.summary.glm <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                              signif.stars = getOption("show.signif.stars"), show.residuals = FALSE, ...) {
  cat("\nCall:\n", paste0(deparse(x$call), "\n"), sep = "")
  if (show.residuals) {
    cat("\nDeviance Residuals: \n")
    residuals <- if (x$df.residual > 5L) .quartiles(x$deviance.resid) else x$deviance.resid
    print.default(zapsmall(residuals, digits + 1L), digits = digits, na.print = "", print.gap = 2L)
  }
  .printEstimates(x$coefficients, x$aliased, digits = digits, signif.stars = signif.stars, ...)
  cat("\n(Dispersion parameter for", x$family$family, "family taken to be ")
  cat(format(x$dispersion), ")\n\n", sep = "")
  deviances <- format(c(x$null.deviance, x$deviance), digits = max(5L, digits + 1L))
  df <- format(c(x$df.null, x$df.residual))
  writeLines(paste(c("    Null", "Residual"), "deviance:", deviances, " on", df, " degrees of freedom"))
  .printOmissions(x$na.action)
  cat("AIC: ", format(x$aic, digits = max(4L, digits + 1L)), "\n\n", sep = "")
  cat("Number of Fisher Scoring iterations: ", x$iter, "\n", sep = "")
  .printCorrelations(x$correlation, symbolic.cor, digits)
  cat("\n")
  invisible(x)
}

vcov.glm <- function(object, complete = TRUE, ...) vcov(summary.glm(object, ...), complete = complete)

vcov.summary.glm <- function(object, complete = TRUE, ...) {
  .vcov.aliased(object$aliased, object$cov.scaled, complete)
}

deviance.glm <- deviance.default

nobs.glm <- function(object, ...) sum(object$prior.weights != 0)

weights.glm <- function(object, type = c("prior", "working"), ...) {
  naresid(object$na.action, if (match.arg(type) == "prior") object$prior.weights else object$weights)
}

logLik.glm <- function(object, ...) {
  df <- object$rank
  if (object$family$family %in% c("gaussian", "Gamma", "inverse.gaussian")) df <- df + 1
  structure(df - object$aic / 2, nobs = length(object$residuals), df = df, class = "logLik")
}

extractAIC.glm <- function(fit, scale = 0, k = 2, ...) {
  estimated <- nobs(fit) - fit$df.residual
  c(estimated, fit$aic + (k - 2) * estimated)
}

residuals.glm <- function(object, type = c("deviance", "pearson", "working", "response", "partial"), ...) {
  type <- match.arg(type)
  family <- object$family
  mu <- object$fitted.values
  y <- object$y %||% (mu + object$residuals * family$mu.eta(object$linear.predictors))
  values <- switch(type,
    deviance = {
      squares <- pmax(family$dev.resids(y, mu, object$prior.weights), 0)
      sign(y - mu) * sqrt(squares) * (object$df.residual > 0)
    },
    pearson = (y - mu) * sqrt(object$prior.weights / family$variance(mu)),
    response = y - mu,
    object$residuals
  )
  values <- naresid(object$na.action, values)
  if (type == "partial") values + predict(object, type = "terms") else values
}

predict.glm <- function(object, newdata = NULL, type = c("link", "response", "terms"), se.fit = FALSE,
                        dispersion = NULL, terms = NULL, na.action = na.pass, ...) {
  type <- match.arg(type)
  scale <- if (se.fit) sqrt(summary(object, dispersion = dispersion)$dispersion) else 1
  linear <- predict.lm(object, newdata, se.fit, scale,
    type = if (type == "terms") type else "response", terms = terms, na.action = na.action
  )
  if (!se.fit) return(if (type == "response") object$family$linkinv(linear) else linear)
  if (type == "response") {
    linear$se.fit <- linear$se.fit * abs(object$family$mu.eta(linear$fit))
    linear$fit <- object$family$linkinv(linear$fit)
  }
  linear[c("fit", "se.fit", "residual.scale")]
}
