coef.nls <- function(object, ...) object$m$getAllPars()

formula.nls <- function(x, ...) x$m$formula()

deviance.nls <- function(object, ...) object$m$deviance()

nobs.nls <- function(object, ...) {
  if (is.null(object$weights)) length(object$m$resid()) else sum(object$weights != 0)
}

df.residual.nls <- function(object, ...) nobs(object) - length(coef(object))

fitted.nls <- function(object, ...) {
  structure(napredict(object$na.action, as.vector(object$m$fitted())), label = "Fitted values")
}

residuals.nls <- function(object, type = c("response", "pearson"), ...) {
  isPlain <- match.arg(type) == "response"
  values <- if (isPlain) object$m$lhs() - object$m$fitted() else object$m$resid() / sigma(object)
  label <- if (isPlain) "Residuals" else "Standardized residuals"
  structure(naresid(object$na.action, as.vector(values)), label = label)
}

predict.nls <- function(object, newdata, ...) {
  if (missing(newdata)) return(as.vector(fitted(object)))
  .checkMFClasses(object$dataClasses, newdata)
  object$m$predict(newdata)
}

logLik.nls <- function(object, REML = FALSE, ...) {
  if (REML) stop("cannot calculate REML log-likelihood for \"nls\" objects")
  n <- nobs(object)
  w <- object$weights %||% 1
  value <- (sum(log(w[w > 0])) - n * (log(2 * pi) + 1 - log(n) + log(deviance(object)))) / 2
  structure(value, df = 1L + length(coef(object)), nobs = n, nall = n, class = "logLik")
}

print.nls <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  cat("Nonlinear regression model\n")
  cat("  model: ", deparse1(formula(x)), "\n   data: ", deparse1(x$data), "\n", sep = "")
  print(coef(x), digits = digits, ...)
  cat(" ", if (length(unique(x$weights)) > 1L) "weighted ", "residual sum-of-squares: ", sep = "")
  cat(format(deviance(x), digits = digits), "\n", sep = "")
  .printConvergence(x$convInfo, digits)
  invisible(x)
}

.printConvergence <- function(outcome, digits) {
  ending <- if (outcome$isConv) "to convergence:" else "till stop:"
  cat("\nNumber of iterations", ending, outcome$finIter, "\n")
  cat("Achieved convergence tolerance: ", format(outcome$finTol, digits = digits), "\n", sep = "")
  if (!outcome$isConv) cat("Reason stopped: ", outcome$stopMessage, "\n", sep = "")
}

summary.nls <- function(object, correlation = FALSE, symbolic.cor = FALSE, ...) {
  estimates <- coef(object)
  df <- df.residual(object)
  unscaled <- `dimnames<-`(chol2inv(object$m$Rmat()), list(names(estimates), names(estimates)))
  table <- .coefficientTable(estimates, sqrt(diag(unscaled)) * sigma(object), df)
  parts <- list(
    formula = formula(object), residuals = as.vector(object$m$resid()), sigma = sigma(object),
    df = c(length(estimates), df), cov.unscaled = unscaled, call = object$call, convInfo = object$convInfo,
    control = object$control, na.action = object$na.action, coefficients = table, parameters = table
  )
  if (correlation) parts[c("correlation", "symbolic.cor")] <- list(cov2cor(unscaled), symbolic.cor)
  structure(parts, class = "summary.nls")
}

print.summary.nls <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                              signif.stars = getOption("show.signif.stars"), ...) {
  cat("\nFormula: ", paste(deparse(x$formula), collapse = "\n"), "\n\nParameters:\n", sep = "")
  printCoefmat(x$coefficients, digits = digits, signif.stars = signif.stars, ...)
  cat("\nResidual standard error:", format(signif(x$sigma, digits)), "on", x$df[[2L]], "degrees of freedom\n")
  .printCorrelations(x$correlation, symbolic.cor, digits, "Correlation of Parameter Estimates")
  .printConvergence(x$convInfo, digits)
  .printOmissions(x$na.action)
  cat("\n")
  invisible(x)
}

vcov.nls <- function(object, ...) summary(object)$cov.unscaled * sigma(object)^2

anova.nls <- function(object, ...) {
  if (...length() == 0L) stop("anova is only defined for sequences of \"nls\" objects")
  fits <- .comparableFits(list(object, ...), sys.call())
  df <- vapply(fits, df.residual, 0)
  squares <- vapply(fits, deviance, 0)
  columns <- list(
    Res.Df = df, "Res.Sum Sq" = squares, Df = c(NA, -diff(df)), "Sum Sq" = c(NA, -diff(squares))
  )
  larger <- seq_along(fits) - (columns$Df < 0)
  ratios <- columns$`Sum Sq` / replace(columns$Df, columns$Df == 0, NA) / (squares / df)[larger]
  tests <- list("F value" = ratios, "Pr(>F)" = pf(ratios, abs(columns$Df), df[larger], lower.tail = FALSE))
  heading <- c("Analysis of Variance Table\n", .modelList(fits))
  .anovaTable(c(columns, tests), as.character(seq_along(fits)), heading)
}

confint.nls <- function(object, parm, level = 0.95, ...) .unsupported("profiling a fit from 'nls'")
