# What dropping or adding one term does to a linear or generalized linear model.

drop1 <- function(object, scope, ...) UseMethod("drop1")

add1 <- function(object, scope, ...) UseMethod("add1")

.termVariables <- function(formula) {
  pattern <- attr(terms(formula), "factors")
  lapply(setNames(nm = colnames(pattern)), function(label) rownames(pattern)[pattern[, label] > 0L])
}

.termsNotIn <- function(terms, others) Filter(function(term) !any(vapply(others, setequal, NA, term)), terms)

.isMarginalTo <- function(term, other) length(term) < length(other) && all(term %in% other)

drop.scope <- function(terms1, terms2) {
  terms <- .termVariables(terms1)
  free <- if (missing(terms2)) terms else .termsNotIn(terms, .termVariables(terms2))
  as.character(names(Filter(function(term) !any(vapply(terms, .isMarginalTo, NA, term = term)), free)))
}

add.scope <- function(terms1, terms2) {
  absent <- .termsNotIn(.termVariables(terms2), .termVariables(terms1))
  as.character(names(Filter(function(term) !any(vapply(absent, .isMarginalTo, NA, term)), absent)))
}

drop1.lm <- function(object, scope, scale = 0, test = c("none", "Rao", "LRT", "Chisq", "F"), k = 2, ...) {
  labels <- labels(object$terms)
  if (missing(scope)) scope <- drop.scope(object)
  if (!is.character(scope)) scope <- labels(terms(update.formula(object, scope)))
  if (!all(scope %in% labels)) stop("scope is not a subset of term labels")
  x <- model.matrix(object)
  without <- function(label) x[, attr(x, "assign") != match(label, labels), drop = FALSE]
  designs <- lapply(setNames(nm = scope), without)
  .changeTable(object, designs, -1, scale, match.arg(test), k)
}

add1.lm <- function(object, scope, scale = 0, test = c("none", "Rao", "LRT", "Chisq", "F"), k = 2, ...) {
  if (missing(scope) || is.null(scope)) stop("no terms in scope")
  if (!is.character(scope)) scope <- add.scope(object, update.formula(object, scope))
  if (length(scope) == 0L) stop("no terms in scope for adding to object")
  widened <- function(labels) terms(update.formula(object, reformulate(c(".", labels))))
  largest <- object
  largest$terms <- widened(scope)
  largest$model <- NULL
  frame <- model.frame(largest)
  if (nrow(frame) != length(object$residuals)) .unsupported("adding a term that has missing values")
  including <- function(label) model.matrix(widened(label), frame, object$contrasts)
  designs <- lapply(setNames(nm = scope), including)
  .changeTable(object, designs, 1, scale, match.arg(test), k)
}

.refitted <- function(x, fit) {
  if (inherits(fit, "glm")) return(.refitGlm(fit, x))
  y <- fit$fitted.values + fit$residuals
  refit <- lm.wfit(x, y, fit$weights %||% rep(1, length(y)), fit[["offset"]])
  list(rank = refit$rank, deviance = sum(refit$weights * refit$residuals^2))
}

# `direction` is 1 if the `designs` are larger than that of `fit`, and -1 if they are smaller.
.changeTable <- function(fit, designs, direction, scale, test, k) {
  refits <- lapply(designs, .refitted, fit)
  ranks <- c(fit$rank, vapply(refits, `[[`, 0L, "rank"))
  deviances <- c(deviance(fit), vapply(refits, `[[`, 0, "deviance"))
  gainIn <- function(values) direction * c(NA, values[[1L]] - values[-1L])
  df <- -gainIn(ranks)
  isGeneralized <- inherits(fit, "glm")
  dispersion <- if (scale > 0) scale else if (isGeneralized) summary(fit)$dispersion
  isNormal <- family(fit)$family == "gaussian"
  misfits <- if (isNormal) .lackOfFit(deviances, length(fit$residuals), scale) else deviances / dispersion
  criteria <- misfits + k * ranks
  criteria <- criteria + (extractAIC(fit, scale, k)[[2L]] - criteria[[1L]])
  columns <- if (isGeneralized) {
    list(Df = df, Deviance = deviances)
  } else {
    list(Df = df, "Sum of Sq" = gainIn(deviances), RSS = deviances)
  }
  if (!anyNA(criteria)) columns[[if (scale > 0 && !isGeneralized) "Cp" else "AIC"]] <- criteria
  tested <- replace(df, df %in% 0, NA)
  if (test == "Rao") .unsupported("the Rao test of a term")
  if (test == "F") {
    residualDf <- fit$df.residual - pmax(0, direction * df)
    ratios <- gainIn(deviances) / tested / ((if (direction > 0) deviances else deviances[[1L]]) / residualDf)
    columns[c("F value", "Pr(>F)")] <- list(ratios, pf(ratios, tested, residualDf, lower.tail = FALSE))
  } else if (test != "none") {
    if (isGeneralized) columns[[if (dispersion == 1) "LRT" else "scaled dev."]] <- pmax(0, gainIn(misfits))
    columns[["Pr(>Chi)"]] <- pchisq(gainIn(misfits), tested, lower.tail = FALSE)
  }
  heading <- c(
    paste("Single term", if (direction > 0) "additions" else "deletions"), "\nModel:", deparse(formula(fit)),
    if (scale > 0) paste("\nscale: ", format(scale), "\n")
  )
  .anovaTable(columns, c("<none>", names(designs)), heading)
}
