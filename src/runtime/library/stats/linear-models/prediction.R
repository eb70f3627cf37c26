predict.lm <- function(object, newdata, se.fit = FALSE, scale = NULL, df = Inf,
                       interval = c("none", "confidence", "prediction"), level = 0.95,
                       type = c("response", "terms"), terms = NULL, na.action = na.pass,
                       pred.var = res.var / weights, weights = 1, ...) {
  interval <- match.arg(interval)
  type <- match.arg(type)
  isNew <- !missing(newdata) && !is.null(newdata)
  design <- if (isNew) .newDesign(object, newdata, na.action) else .ownDesign(object)
  doubtful <- if (isNew && object$rank %in% seq_len(ncol(design$x) - 1L)) .nonEstimableRows(object, design$x)
  pad <- function(values) if (isNew) values else napredict(object$na.action, values)
  parts <- if (type == "terms") .termPredictors(object, design$x, terms) else .linearPredictor(object, design)
  if (length(doubtful) > 0L) {
    warning("prediction from rank-deficient fit; attr(*, \"non-estim\") has doubtful cases")
    attr(parts$fit, "non-estim") <- doubtful
  }
  if (!se.fit && interval == "none") return(pad(parts$fit))

  if (is.null(scale)) df <- object$df.residual
  res.var <- if (is.null(scale)) deviance.lm(object) / df else scale^2
  variances <- parts$unscaledVariances() * res.var
  if (!isNew && is.null(object$weights)) names(variances) <- NULL
  result <- list(fit = pad(parts$fit), se.fit = pad(sqrt(variances)))
  if (interval == "prediction") {
    if (!isNew) warning("predictions on current data refer to _future_ responses\n")
    if (missing(weights) && missing(pred.var) && !is.null(object$weights)) {
      warning(if (isNew) .constantVarianceNote else .fittedWeightsNote)
      if (!isNew) weights <- object$weights
    }
    if (inherits(weights, "formula")) {
      weights <- eval(weights[[2L]], if (isNew) newdata else model.frame(object), environment(weights))
    }
    variances <- variances + pred.var
  }
  if (interval != "none") {
    margin <- pad(qt((1 + level) / 2, df) * sqrt(variances))
    limits <- list(lwr = result$fit - margin, upr = result$fit + margin)
    if (type == "terms") result <- c(result, limits) else result$fit <- do.call(cbind, c(result[1L], limits))
  }
  if (se.fit || type == "terms") c(result, list(df = df, residual.scale = sqrt(res.var))) else result$fit
}

.constantVarianceNote <- "Assuming constant prediction variance even though model fit is weighted\n"

.fittedWeightsNote <- "assuming prediction variance inversely proportional to weights used for fitting\n"

.ownDesign <- function(object) list(x = model.matrix(object), offset = object[["offset"]])

.newDesign <- function(object, newdata, na.action) {
  Terms <- delete.response(terms(object))
  frame <- model.frame(Terms, newdata, na.action = na.action, xlev = object$xlevels)
  .checkMFClasses(attr(Terms, "dataClasses"), frame)
  offset <- model.offset(frame) %||% 0
  if (!is.null(object$call$offset)) offset <- offset + eval(object$call$offset, newdata, environment(Terms))
  list(x = model.matrix(Terms, frame, contrasts.arg = object$contrasts), offset = offset)
}

# The rows in which the aliased columns do not depend on the others as they did in the fitted data.
.nonEstimableRows <- function(object, x) {
  kept <- seq_len(object$rank)
  x <- x[, object$qr$pivot, drop = FALSE]
  dependence <- backsolve(object$qr$qr, object$qr$qr[kept, -kept, drop = FALSE], object$rank)
  departures <- x[, -kept, drop = FALSE] - x[, kept, drop = FALSE] %*% dependence
  which(rowSums(departures^2) > 1e-12 * rowSums(x^2))
}

.linearPredictor <- function(object, design) {
  x <- design$x[, .estimable(object), drop = FALSE]
  fit <- x %*% as.matrix(object$coefficients)[.estimable(object), , drop = FALSE] + (design$offset %||% 0)
  list(
    fit = if (is.matrix(object$coefficients)) fit else setNames(c(fit), rownames(x)),
    unscaledVariances = function() .unscaledVariances(object, x)
  )
}

.unscaledVariances <- function(object, x) {
  if (object$rank == 0L) return(numeric(nrow(x)))
  variances <- rowSums((x %*% backsolve(qr.lm(object)$qr, diag(object$rank), object$rank))^2)
  if (nrow(x) == 1L && object$rank > 1L) unname(variances) else variances
}

# What each term adds, about its mean if the model has an intercept.
.termPredictors <- function(object, x, wanted) {
  estimable <- .estimable(object)
  estimates <- object$coefficients[estimable]
  owners <- attr(x, "assign")[estimable]
  centres <- colMeans(model.matrix(object))[estimable] * attr(object$terms, "intercept")
  centred <- sweep(x[, estimable, drop = FALSE], 2L, centres)
  labels <- labels(object$terms)
  byTerm <- function(summarise) {
    columns <- lapply(seq_along(labels), function(j) summarise(centred * rep(owners == j, each = nrow(x))))
    values <- matrix(as.double(unlist(columns)), nrow(x), dimnames = list(rownames(x), labels))
    values[, wanted %||% labels, drop = FALSE]
  }
  list(
    fit = structure(byTerm(function(part) part %*% estimates), constant = sum(centres * estimates)),
    unscaledVariances = function() byTerm(function(part) .unscaledVariances(object, part))
  )
}
