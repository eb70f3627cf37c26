# What can be asked of any fitted model.

coef <- function(object, ...) UseMethod("coef")

coefficients <- coef

coef.default <- function(object, complete = TRUE, ...) {
  estimates <- object$coefficients
  if (complete) estimates else estimates[!is.na(estimates)]
}

residuals <- function(object, ...) UseMethod("residuals")

resid <- residuals

residuals.default <- function(object, ...) naresid(object$na.action, object$residuals)

fitted <- function(object, ...) UseMethod("fitted")

fitted.values <- fitted

fitted.default <- function(object, ...) {
  napredict(object$na.action, object[["fitted.values"]] %||% object$fitted)
}

weights <- function(object, ...) UseMethod("weights")

weights.default <- function(object, ...) napredict(object$na.action, object$weights)

deviance <- function(object, ...) UseMethod("deviance")

deviance.default <- function(object, ...) object$deviance

df.residual <- function(object, ...) UseMethod("df.residual")

df.residual.default <- function(object, ...) object$df.residual

nobs <- function(object, ...) UseMethod("nobs")

nobs.default <- function(object, use.fallback = FALSE, ...) {
  if (is.list(object) && !is.null(object[["nobs"]])) return(object[["nobs"]])
  if (!use.fallback) stop("no 'nobs' method is available")
  if (is.null(object$weights)) NROW(object$residuals) else sum(object$weights != 0)
}

sigma <- function(object, ...) UseMethod("sigma")

sigma.default <- function(object, use.fallback = TRUE, ...) {
  estimated <- sum(!is.na(coef(object))) / NCOL(coef(object))
  sqrt(deviance(object, ...) / (nobs(object, use.fallback = use.fallback) - estimated))
}

predict <- function(object, ...) UseMethod("predict")

vcov <- function(object, ...) UseMethod("vcov")

anova <- function(object, ...) UseMethod("anova")

effects <- function(object, ...) UseMethod("effects")

simulate <- function(object, nsim = 1, seed = NULL, ...) UseMethod("simulate")

variable.names <- function(object, ...) UseMethod("variable.names")

variable.names.default <- function(object, ...) colnames(object)

case.names <- function(object, ...) UseMethod("case.names")

case.names.default <- function(object, ...) rownames(object)

confint <- function(object, parm, level = 0.95, ...) UseMethod("confint")

confint.default <- function(object, parm, level = 0.95, ...) .waldIntervals(object, parm, level, Inf)

.waldIntervals <- function(object, parm, level, df) {
  estimates <- coef(object)
  errors <- sqrt(diag(vcov(object)))
  if (is.matrix(estimates)) estimates <- setNames(c(estimates), names(errors))
  if (missing(parm)) parm <- names(estimates)
  if (is.numeric(parm)) parm <- names(estimates)[parm]
  tails <- c(1 - level, 1 + level) / 2
  limits <- estimates[parm] + outer(errors[parm], qt(tails, df))
  dimnames(limits) <- list(parm, .tailLabels(tails))
  limits
}

.tailLabels <- function(tails) paste(format(100 * tails, trim = TRUE, scientific = FALSE, digits = 3L), "%")

getCall <- function(x, ...) UseMethod("getCall")

getCall.default <- function(x, ...) getElement(x, "call")

update <- function(object, ...) UseMethod("update")

# A change takes the place of the argument of its name, and NULL removes that. Any other goes at the end.
.changedCall <- function(call, changes) {
  parts <- as.list(call)
  places <- match(names(changes) %||% character(length(changes)), names(parts), incomparables = "")
  isNew <- is.na(places)
  parts[places[!isNew]] <- changes[!isNew]
  removed <- places[!isNew & vapply(changes, is.null, NA)]
  as.call(c(parts[!seq_along(parts) %in% removed], changes[isNew]))
}

update.default <- function(object, formula., ..., evaluate = TRUE) {
  original <- getCall(object)
  .insist(!is.null(original), "need an object with call component")
  model <- if (!missing(formula.)) list(formula = update(formula(object), formula.))
  call <- .changedCall(.changedCall(original, model), as.list(match.call(expand.dots = FALSE)$...))
  if (evaluate) eval(call, parent.frame()) else call
}

.printCall <- function(call, heading = "\nCall:\n") {
  cat(heading, paste(deparse(call), collapse = "\n"), "\n\n", sep = "")
}

.withoutNulls <- function(parts) parts[!vapply(parts, is.null, NA)]
