lm <- function(formula, data, subset, weights, na.action, method = "qr", model = TRUE, x = FALSE,
               y = FALSE, qr = TRUE, singular.ok = TRUE, contrasts = NULL, offset, ...) {
  call <- match.call()
  frame <- .frameForCall(call, parent.frame(), drop.unused.levels = TRUE)
  if (method == "model.frame") return(frame)
  if (method != "qr") warning(sprintf("method = '%s' is not supported. Using 'qr'", method))
  isKept <- c(x = x, y = y)
  terms <- attr(frame, "terms")
  y <- model.response(frame, "numeric")
  w <- as.vector(model.weights(frame))
  if (!is.null(w) && !is.numeric(w)) stop("'weights' must be a numeric vector")
  offset <- model.offset(frame)
  if (!is.matrix(y)) offset <- as.vector(offset)
  x <- model.matrix(terms, frame, contrasts)
  fit <- if (is.empty.model(terms)) {
    .emptyFit(y - (offset %||% 0), offset, w)
  } else if (is.null(w)) {
    lm.fit(x, y, offset = offset, singular.ok = singular.ok, ...)
  } else {
    lm.wfit(x, y, w, offset = offset, singular.ok = singular.ok, ...)
  }
  if (!qr) fit$qr <- NULL
  described <- list(
    na.action = attr(frame, "na.action"), offset = offset, contrasts = attr(x, "contrasts"),
    xlevels = .getXlevels(terms, frame), call = call, terms = terms, model = if (model) frame
  )
  parts <- c(fit, .withoutNulls(described), list(x = x, y = y)[isKept])
  structure(parts, class = c(if (is.matrix(y)) "mlm", "lm"))
}

is.empty.model <- function(x) {
  terms <- terms(x)
  length(attr(terms, "factors")) == 0L && attr(terms, "intercept") == 0L
}

print.lm <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  .printCall(x$call)
  if (length(coef(x)) == 0L) {
    cat("No coefficients\n")
  } else {
    cat("Coefficients:\n")
    print.default(format(coef(x), digits = digits), print.gap = 2L, quote = FALSE)
  }
  cat("\n")
  invisible(x)
}

qr.lm <- function(x, ...) {
  x$qr %||% stop(
    "lm object does not have a proper 'qr' component.\n Rank zero or should not have used lm(.., qr=FALSE)."
  )
}

formula.lm <- function(x, ...) {
  formula <- formula(x$terms)
  if (!is.null(x[["formula"]])) environment(formula) <- environment(x[["formula"]]) %||% environment(formula)
  formula
}

# Where the frame was not kept, or other data are given, the call is evaluated where its formula was written.
model.frame.lm <- function(formula, ...) {
  changes <- list(...)
  changes <- changes[intersect(c("data", "na.action", "subset"), names(changes))]
  if (length(changes) == 0L && !is.null(formula$model)) return(formula$model)
  call <- formula$call
  call$formula <- terms(formula)
  call[names(changes)] <- changes
  env <- environment(formula$terms) %||% parent.frame()
  .frameForCall(call, env, drop.unused.levels = TRUE, xlev = formula$xlevels)
}

expand.model.frame <- function(model, extras, envir = environment(formula(model)), na.expand = FALSE) {
  call <- model$call
  call$formula <- formula(model)
  call$formula[[3L]] <- call("+", call$formula[[3L]], .rightSide(as.formula(extras)))
  call <- call[!names(call) %in% c("weights", "offset")]
  if (!na.expand) return(.frameForCall(call, envir))
  call$na.action <- na.pass
  .frameForCall(call, envir)[row.names(model.frame(model)), , drop = FALSE]
}

model.matrix.lm <- function(object, ...) {
  object[["x"]] %||% model.matrix.default(terms(object), model.frame(object, ...), object$contrasts)
}

residuals.lm <- function(object, type = c("working", "response", "deviance", "pearson", "partial"), ...) {
  type <- match.arg(type)
  values <- object$residuals
  if (type %in% c("deviance", "pearson")) values <- values * sqrt(object$weights %||% 1)
  values <- naresid(object$na.action, values)
  if (type == "partial") values + predict(object, type = "terms") else values
}

weighted.residuals <- function(obj, drop0 = TRUE) {
  values <- if (inherits(obj, "glm")) {
    residuals(obj, type = "working") * sqrt(weights(obj, type = "working"))
  } else {
    residuals(obj, type = "deviance")
  }
  w <- weights(obj)
  if (!drop0 || is.null(w)) return(values)
  .observationsAt(values, w != 0)
}

deviance.lm <- function(object, ...) {
  squares <- weighted.residuals(object)^2
  if (is.matrix(squares)) colSums(squares, na.rm = TRUE) else sum(squares, na.rm = TRUE)
}

nobs.lm <- function(object, ...) nobs.default(object, use.fallback = TRUE)

labels.lm <- function(object, ...) labels(object$terms)[unique(object$assign[.estimable(object)])]

variable.names.lm <- function(object, full = FALSE, ...) {
  labels <- colnames(qr.lm(object)$qr)
  if (full) labels else labels[seq_len(object$rank)]
}

case.names.lm <- function(object, full = FALSE, ...) {
  labels <- names(residuals(object))
  if (full || is.null(weights(object))) labels else labels[weights(object) != 0]
}

effects.lm <- function(object, set.sign = FALSE, ...) {
  if (set.sign) .unsupported("argument 'set.sign' of 'effects'")
  structure(object$effects, assign = object$assign, class = "coef")
}

family.lm <- function(object, ...) gaussian()

confint.lm <- function(object, parm, level = 0.95, ...) {
  .waldIntervals(object, parm, level, object$df.residual)
}

logLik.lm <- function(object, REML = FALSE, ...) {
  if (inherits(object, "mlm")) stop("'logLik.lm' does not support multiple responses")
  count <- nobs(object)
  n <- if (REML) count - object$rank else count
  w <- object$weights %||% 1
  value <- (sum(log(w[w > 0])) - n * (log(2 * pi) + 1 - log(n) + log(deviance.lm(object)))) / 2
  if (REML) value <- value - sum(log(abs(diag(object$qr$qr)[seq_len(object$rank)])))
  structure(value, nall = count, nobs = n, df = object$rank + 1, class = "logLik")
}

extractAIC.lm <- function(fit, scale = 0, k = 2, ...) {
  n <- length(fit$residuals)
  estimated <- n - fit$df.residual
  c(estimated, .lackOfFit(deviance.lm(fit), n, scale) + k * estimated)
}

.lackOfFit <- function(squares, n, scale) if (scale > 0) squares / scale - n else n * log(squares / n)
