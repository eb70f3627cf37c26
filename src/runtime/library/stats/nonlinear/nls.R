nls.control <- function(maxiter = 50, tol = 1e-05, minFactor = 1 / 1024, printEval = FALSE, warnOnly = FALSE,
                        scaleOffset = 0, nDcentral = FALSE) {
  mget(names(formals()))
}

nls <- function(formula, data = parent.frame(), start, control = nls.control(),
                algorithm = c("default", "plinear", "port"), trace = FALSE, subset, weights, na.action,
                model = FALSE, lower = -Inf, upper = Inf, ...) {
  formula <- as.formula(formula)
  algorithm <- match.arg(algorithm)
  if (algorithm != "default") .unsupported(sprintf("algorithm '%s' of 'nls'", algorithm))
  if (!is.list(data) && !is.environment(data)) stop("'data' must be a list or an environment")
  if (!missing(lower) || !missing(upper)) {
    warning("upper and lower bounds ignored unless algorithm = \"port\"")
  }
  control <- utils::modifyList(nls.control(), as.list(control))
  if (control$printEval) .unsupported("'printEval' in the control of 'nls'")
  if (length(formula) == 2L) formula <- .newFormula(0, formula[[2L]], environment(formula))
  outermost <- if (is.call(formula[[3L]])) get0(deparse1(formula[[3L]][[1L]]), environment(formula), "function")
  if (inherits(outermost, "selfStart")) .unsupported("a model that starts itself")
  call <- match.call()
  found <- .variablesOfFormula(formula, data, if (!missing(start)) names(start))
  if (missing(start)) {
    start <- .defaultStart(found$unknown)
  } else if (length(found$unknown) > 0L) {
    stop("parameters without starting value in 'data': ", toString(found$unknown))
  }
  observed <- names(found$values)[vapply(found$values, NROW, 0L) == found$count]
  framing <- call
  framing$formula <- .newFormula(NULL, .sumOf(lapply(observed, as.name)) %||% 1, environment(formula))
  framing$data <- data
  frame <- .frameForCall(framing, parent.frame())
  if (!isTRUE(all(model.weights(frame) >= 0))) stop("missing or negative weights not allowed")
  found$values[observed] <- frame[observed]
  m <- .nlsModel(formula, found$values, as.list(start), model.weights(frame), control)
  convergence <- .gaussNewton(m, control, trace, sys.call())
  call[c("formula", "algorithm", "control", "trace")] <- list(formula, algorithm, control, trace)
  parts <- list(
    m = m, convInfo = convergence, data = substitute(data), call = call, na.action = attr(frame, "na.action"),
    dataClasses = vapply(frame[intersect(observed, all.vars(formula[[3L]]))], .MFclass, ""),
    model = if (model) frame, weights = model.weights(frame), control = control
  )
  structure(.withoutNulls(parts), class = "nls")
}

.variablesOfFormula <- function(formula, data, parameters) {
  lookUp <- function(name) tryCatch(eval(as.name(name), data, environment(formula)), error = function(e) NULL)
  values <- lapply(setNames(nm = setdiff(all.vars(formula), parameters)), lookUp)
  isKnown <- !vapply(values, function(value) is.null(value) || is.function(value), NA)
  values <- values[isKnown]
  responses <- values[intersect(all.vars(formula[[2L]]), names(values))]
  count <- max(0L, vapply(if (length(responses) > 0L) responses else values, NROW, 0L))
  list(values = values, unknown = names(isKnown)[!isKnown], count = count)
}

.defaultStart <- function(parameters) {
  if (length(parameters) == 0L) stop("no parameters to fit", call. = FALSE)
  warning(
    "No starting values specified for some parameters.\nInitializing ", toString(sQuote(parameters)),
    " to '1.'.\nConsider specifying 'start' or using a selfStart model",
    call. = FALSE
  )
  lapply(setNames(nm = parameters), function(name) 1)
}
