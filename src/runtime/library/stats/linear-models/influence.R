# How much each observation sways a fit.

hat <- function(x, intercept = TRUE) {
  if (!is.qr(x)) x <- qr(if (intercept) cbind(1, x) else x)
  rowSums(.orthonormalColumns(x)^2)
}

.orthonormalColumns <- function(qr) qr.qy(qr, diag(1, nrow(qr$qr), qr$rank))

lm.influence <- function(model, do.coef = TRUE) {
  residuals <- na.omit(weighted.residuals(model))
  attr(residuals, "na.action") <- NULL
  basis <- .orthonormalColumns(qr.lm(model))
  leverages <- setNames(rowSums(basis^2), names(residuals))
  leverages[leverages > 1 - 10 * .Machine$double.eps] <- 1
  deleted <- ifelse(leverages < 1, residuals / (1 - leverages), 0)
  changes <- if (do.coef) {
    labels <- list(names(residuals), names(model$coefficients)[.estimable(model)])
    `dimnames<-`(t(backsolve(model$qr$qr, t(basis * deleted), model$rank)), labels)
  }
  sigmas <- sqrt((sum(residuals^2) - residuals * deleted) / (model$df.residual - 1))
  pad <- function(values, fill) {
    padded <- naresid(model$na.action, values)
    if (NROW(padded) > NROW(values)) padded[is.na(padded)] <- fill
    padded
  }
  .withoutNulls(list(
    hat = pad(leverages, 0), coefficients = pad(changes, 0),
    sigma = pad(sigmas, sqrt(deviance(model) / model$df.residual)), wt.res = pad(residuals, NA)
  ))
}

influence <- function(model, ...) UseMethod("influence")

influence.lm <- function(model, do.coef = TRUE, ...) lm.influence(model, do.coef)

influence.glm <- function(model, do.coef = TRUE, ...) {
  parts <- lm.influence(model, do.coef)
  ofType <- function(type) residuals(model, type = type)[names(parts$hat)]
  c(parts, list(pear.res = ofType("pearson"), dev.res = ofType("deviance")))
}

# The scale of the errors without each observation, which some families fix at one.
.deletionSigma <- function(model, infl) {
  isFixed <- inherits(model, "glm") && .hasUnitDispersion(model$family)
  if (isFixed) rep(1, length(infl$sigma)) else infl$sigma
}

.infiniteAsNaN <- function(x) replace(x, is.infinite(x), NaN)

hatvalues <- function(model, ...) UseMethod("hatvalues")

hatvalues.lm <- function(model, infl = lm.influence(model, do.coef = FALSE), ...) infl$hat

rstandard <- function(model, ...) UseMethod("rstandard")

rstandard.lm <- function(model, infl = lm.influence(model, do.coef = FALSE),
                         sd = sqrt(deviance(model) / df.residual(model)),
                         type = c("sd.1", "predictive"), ...) {
  .infiniteAsNaN(infl$wt.res / switch(match.arg(type), sd.1 = sd * sqrt(1 - infl$hat), 1 - infl$hat))
}

rstandard.glm <- function(model, infl = influence(model, do.coef = FALSE),
                          type = c("pearson", "deviance"), ...) {
  residuals <- switch(match.arg(type), deviance = infl$dev.res, infl$pear.res)
  .infiniteAsNaN(residuals / sqrt(summary(model)$dispersion * (1 - infl$hat)))
}

rstudent <- function(model, ...) UseMethod("rstudent")

rstudent.lm <- function(model, infl = lm.influence(model, do.coef = FALSE), res = infl$wt.res, ...) {
  .infiniteAsNaN(res / (infl$sigma * sqrt(1 - infl$hat)))
}

rstudent.glm <- function(model, infl = influence(model, do.coef = FALSE), ...) {
  .infiniteAsNaN(infl$pear.res / (.deletionSigma(model, infl) * sqrt(1 - infl$hat)))
}

cooks.distance <- function(model, ...) UseMethod("cooks.distance")

cooks.distance.lm <- function(model, infl = lm.influence(model, do.coef = FALSE),
                              res = weighted.residuals(model),
                              sd = sqrt(deviance(model) / df.residual(model)), hat = infl$hat, ...) {
  .infiniteAsNaN((res / (sd * (1 - hat)))^2 * hat / model$rank)
}

cooks.distance.glm <- function(model, infl = influence(model, do.coef = FALSE), res = infl$pear.res,
                               dispersion = summary(model)$dispersion, hat = infl$hat, ...) {
  cooks.distance.lm(model, res = res, sd = sqrt(dispersion), hat = hat)
}

dfbeta <- function(model, ...) UseMethod("dfbeta")

dfbeta.lm <- function(model, infl = lm.influence(model), ...) infl$coefficients

dfbetas <- function(model, ...) UseMethod("dfbetas")

dfbetas.lm <- function(model, infl = lm.influence(model), ...) {
  infl$coefficients / outer(.deletionSigma(model, infl), sqrt(diag(.unscaledCovariance(model))))
}

dffits <- function(model, infl = lm.influence(model, do.coef = FALSE), res = weighted.residuals(model)) {
  .infiniteAsNaN(res * sqrt(infl$hat) / (.deletionSigma(model, infl) * (1 - infl$hat)))
}
