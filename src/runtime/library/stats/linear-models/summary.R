summary.lm <- function(object, correlation = FALSE, symbolic.cor = FALSE, ...) {
  if (is.null(object$terms)) stop("invalid 'lm' object:  no 'terms' component")
  w <- object$weights %||% rep(1, length(object$residuals))
  df <- object$df.residual
  unexplained <- sum(w * object$residuals^2)
  variance <- unexplained / df
  means <- object$fitted.values - (object[["offset"]] %||% 0)
  if (isTRUE(variance < (mean(means)^2 + var(c(means))) * 1e-30)) {
    warning("essentially perfect fit: summary may be unreliable")
  }
  covariance <- .unscaledCovariance(object)
  estimates <- object$coefficients[.estimable(object)]
  intercept <- attr(object$terms, "intercept")
  explained <- sum(w * (means - intercept * sum(w * means / sum(w)))^2)
  modelDf <- object$rank - intercept
  r2 <- if (modelDf > 0L) explained / (explained + unexplained) else 0
  parts <- list(
    call = object$call, terms = object$terms, weights = object$weights,
    residuals = sqrt(w) * object$residuals,
    coefficients = .coefficientTable(estimates, sqrt(diag(covariance) * variance), df),
    aliased = is.na(object$coefficients), sigma = sqrt(variance),
    df = c(object$rank, df, length(object$coefficients)), r.squared = r2,
    adj.r.squared = if (modelDf > 0L) 1 - (1 - r2) * ((df + modelDf) / df) else 0,
    fstatistic = if (modelDf > 0L) c(value = explained / modelDf / variance, numdf = modelDf, dendf = df),
    cov.unscaled = covariance, correlation = if (correlation) cov2cor(covariance),
    symbolic.cor = if (correlation) symbolic.cor, na.action = object$na.action
  )
  structure(.withoutNulls(parts), class = "summary.lm")
}

print.summary.lm <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                             signif.stars = getOption("show.signif.stars"), ...) {
  .printCall(x$call)
  df <- x$df[[2L]]
  cat(if (length(unique(x$weights)) > 1L) "Weighted ", "Residuals:\n", sep = "")
  if (df > 5L) {
    print(zapsmall(.quartiles(x$residuals), digits + 1L), digits = digits, ...)
  } else if (df > 0L) {
    print(x$residuals, digits = digits, ...)
  } else {
    cat("ALL", x$df[[1L]], "residuals are 0: no residual degrees of freedom!\n")
  }
  .printEstimates(x$coefficients, x$aliased, digits = digits, signif.stars = signif.stars, ...)
  cat("\nResidual standard error:", format(signif(x$sigma, digits)), "on", df, "degrees of freedom\n")
  .printOmissions(x$na.action)
  if (!is.null(x$fstatistic)) .printOverallFit(x, digits)
  .printCorrelations(x$correlation, symbolic.cor, digits)
  cat("\n")
  invisible(x)
}

.quartiles <- function(x) setNames(quantile(x, na.rm = TRUE), c("Min", "1Q", "Median", "3Q", "Max"))

.printOverallFit <- function(x, digits) {
  shown <- function(value) formatC(value, digits = digits)
  test <- as.list(x$fstatistic)
  p <- pf(test$value, test$numdf, test$dendf, lower.tail = FALSE)
  cat("Multiple R-squared: ", shown(x$r.squared))
  cat(",\tAdjusted R-squared: ", shown(x$adj.r.squared), "\n")
  cat("F-statistic:", shown(test$value), "on", test$numdf, "and", test$dendf, "DF,  p-value: ")
  cat(format.pval(p, digits = digits), "\n", sep = "")
}

vcov.lm <- function(object, complete = TRUE, ...) vcov(summary.lm(object, ...), complete = complete)

vcov.summary.lm <- function(object, complete = TRUE, ...) {
  .vcov.aliased(object$aliased, object$sigma^2 * object$cov.unscaled, complete)
}

summary.mlm <- function(object, ...) {
  responses <- colnames(object$coefficients) %||% character(ncol(object$coefficients))
  responses[responses == ""] <- paste0("Y", which(responses == ""))
  summaries <- lapply(seq_along(responses), function(j) summary(.oneResponse(object, j, responses[[j]]), ...))
  structure(summaries, names = paste("Response", responses), class = "listof")
}

.oneResponse <- function(fit, j, name) {
  for (part in c("coefficients", "residuals", "fitted.values", "effects")) {
    fit[[part]] <- setNames(fit[[part]][, j], rownames(fit[[part]]))
  }
  if (.isCallOf(fit$call$formula, "~")) fit$call$formula[[2L]] <- as.name(name)
  structure(fit, class = "lm")
}

vcov.mlm <- function(object, ...) {
  residuals <- object$residuals * sqrt(object$weights %||% 1)
  covariance <- .vcov.aliased(is.na(object$coefficients[, 1L]), .unscaledCovariance(object))
  kronecker(crossprod(residuals) / object$df.residual, covariance, make.dimnames = TRUE)
}

anova.lm <- function(object, ..., scale = 0, test = "F") {
  fits <- if (...length() > 0L) .comparableFits(list(object, ...), sys.call())
  if (length(fits) > 1L) return(.compareLinearFits(fits, scale, test))
  if (inherits(object, "mlm")) .unsupported("'anova' of a model with several responses")
  columns <- .sequentialSquares(object)
  if (deviance.lm(object) < 1e-10 * sum((object$weights %||% 1) * object$fitted.values^2)) {
    warning("ANOVA F-tests on an essentially perfect fit are unreliable")
  }
  heading <- c("Analysis of Variance Table\n", paste("Response:", deparse(formula(object)[[2L]])))
  .anovaTable(.withFTests(columns), names(columns$Df), heading)
}

# The sum of squares that each term adds to those before it, and then the residual one.
.sequentialSquares <- function(fit) {
  terms <- as.integer(fit$assign[.estimable(fit)])
  squares <- split(fit$effects[which(terms > 0L)]^2, terms[terms > 0L])
  names(squares) <- labels(fit$terms)[as.integer(names(squares))]
  df <- c(lengths(squares), Residuals = fit$df.residual)
  sums <- c(vapply(squares, sum, 0), Residuals = deviance.lm(fit))
  list(Df = df, "Sum Sq" = sums, "Mean Sq" = sums / df)
}

.withFTests <- function(columns) {
  last <- length(columns$Df)
  ratios <- c(columns$`Mean Sq`[-last] / columns$`Mean Sq`[[last]], NA)
  p <- pf(ratios, columns$Df, columns$Df[[last]], lower.tail = FALSE)
  c(columns, list("F value" = ratios, "Pr(>F)" = p))
}

.compareLinearFits <- function(fits, scale, test) {
  df <- vapply(fits, df.residual, 0)
  squares <- vapply(fits, deviance, 0)
  table <- cbind(Res.Df = df, RSS = squares, Df = c(NA, -diff(df)), "Sum of Sq" = c(NA, -diff(squares)))
  largest <- which.min(df)
  if (scale <= 0) scale <- squares[[largest]] / df[[largest]]
  if (!is.null(test)) table <- stat.anova(table, test, scale, df[[largest]], length(fits[[1L]]$residuals))
  heading <- c("Analysis of Variance Table\n", .modelList(fits))
  .anovaTable(as.data.frame(table), as.character(seq_along(fits)), heading)
}
