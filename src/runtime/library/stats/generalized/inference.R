# Tests and intervals that refit a generalized linear model.

anova.glm <- function(object, ..., dispersion = NULL, test = NULL) {
  fits <- .comparableFits(list(object, ...), sys.call())
  table <- if (length(fits) > 1L) .devianceOfFits(fits) else .devianceOfTerms(object)
  largest <- fits[[which.min(vapply(fits, df.residual, 0))]]
  isKnown <- !is.null(dispersion) || .hasUnitDispersion(largest$family)
  test <- test %||% if (isKnown) "Chisq" else "F"
  if (isFALSE(test)) return(table)
  if (test == "Rao") .unsupported("the Rao test of 'anova'")
  scale <- summary(largest, dispersion = dispersion)$dispersion
  scaleDf <- if (isKnown) Inf else largest$df.residual
  tested <- stat.anova(table, test, scale, scaleDf, length(largest$residuals))
  .anovaTable(tested, row.names(table), attr(table, "heading"))
}

.devianceOfFits <- function(fits) {
  df <- vapply(fits, df.residual, 0)
  deviances <- vapply(fits, deviance, 0)
  columns <- list(
    "Resid. Df" = df, "Resid. Dev" = deviances, Df = c(NA, -diff(df)), Deviance = c(NA, -diff(deviances))
  )
  .anovaTable(columns, as.character(seq_along(fits)), c("Analysis of Deviance Table\n", .modelList(fits)))
}

.devianceOfTerms <- function(fit) {
  x <- model.matrix(fit)
  labels <- labels(fit$terms)
  steps <- lapply(seq_along(labels), function(last) {
    if (last == length(labels)) fit else .refitGlm(fit, x[, attr(x, "assign") <= last, drop = FALSE])
  })
  df <- c(fit$df.null, vapply(steps, `[[`, 0L, "df.residual"))
  deviances <- c(fit$null.deviance, vapply(steps, `[[`, 0, "deviance"))
  columns <- list(
    Df = c(NA, -diff(df)), Deviance = c(NA, pmax(0, -diff(deviances))), "Resid. Df" = df,
    "Resid. Dev" = deviances
  )
  heading <- paste0(
    "Analysis of Deviance Table\n\nModel: ", fit$family$family, ", link: ", fit$family$link,
    "\n\nResponse: ", .variableNames(fit$terms)[[1L]], "\n\nTerms added sequentially (first to last)\n\n"
  )
  .anovaTable(columns, c("NULL", labels), heading)
}

# Interpolates the signed root of the deviance, profiled on a grid that reaches well past the limits.
confint.glm <- function(object, parm, level = 0.95, ...) {
  labels <- names(coef(object))
  if (missing(parm)) parm <- labels
  if (is.numeric(parm)) parm <- labels[parm]
  message("Waiting for profiling to be done...")
  tails <- c(1 - level, 1 + level) / 2
  reach <- qt(1 - (1 - level) / 8, if (.hasUnitDispersion(object$family)) Inf else object$df.residual)
  limits <- vapply(parm, FUN.VALUE = tails, function(name) {
    if (is.na(coef(object)[[name]])) return(c(NA_real_, NA_real_))
    profile <- .profileCoefficient(object, name, reach)
    curve <- spline(profile[, "value"], profile[, "root"])
    approx(curve$y, curve$x, qnorm(tails))$y
  })
  drop(`colnames<-`(t(limits), .tailLabels(tails)))
}

.profileCoefficient <- function(fit, name, reach) {
  summary <- summary(fit)
  x <- model.matrix(fit)[, !summary$aliased, drop = FALSE]
  others <- x[, colnames(x) != name, drop = FALSE]
  estimate <- summary$coefficients[name, ]
  points <- cbind(value = estimate[[1L]], root = 0)
  for (direction in c(-1, 1)) {
    held <- fit
    for (step in 1:9) {
      value <- estimate[[1L]] + direction * step * reach / 5 * estimate[[2L]]
      offset <- (fit[["offset"]] %||% 0) + x[, name] * value
      held <- .refitGlm(fit, others, offset, etastart = held$linear.predictors)
      root <- sqrt(max(0, held$deviance - fit$deviance) / summary$dispersion)
      points <- rbind(points, c(value, direction * root))
      if (root >= reach) break
    }
  }
  points
}
