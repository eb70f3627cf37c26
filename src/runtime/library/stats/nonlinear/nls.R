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
  m <- nlsModel(formula, found$values, as.list(start), model.weights(frame), control)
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

numericDeriv <- function(expr, theta, rho = parent.frame(), dir = 1,
                         eps = .Machine$double.eps^(1 / if (central) 3 else 2), central = FALSE) {
  call <- sys.call()
  evaluate <- function() {
    value <- eval(expr, rho)
    if (all(is.finite(value))) return(value)
    stop(simpleError("Missing value or an infinity produced when evaluating the model", call))
  }
  shifted <- function(name, i, shift) {
    original <- get(name, rho)
    on.exit(assign(name, original, rho))
    assign(name, replace(original, i, original[[i]] + shift), rho)
    evaluate()
  }
  value <- evaluate()
  slopes <- Map(theta, rep_len(dir, length(theta)), f = function(name, sign) {
    parameter <- get(name, rho)
    steps <- sign * eps * ifelse(parameter == 0, 1, abs(parameter))
    lapply(seq_along(steps), function(i) {
      start <- if (central) shifted(name, i, -steps[[i]]) else value
      (shifted(name, i, steps[[i]]) - start) / (steps[[i]] * (1 + central))
    })
  })
  structure(value, gradient = matrix(unlist(slopes), length(value)))
}

# The model as closures over its current parameters.
nlsModel <- function(formula, data, start, weights, control) {
  env <- list2env(c(data, lapply(start, `storage.mode<-`, "double")), parent = environment(formula))
  response <- eval(formula[[2L]], env)
  roots <- sqrt(weights %||% 1)
  fitted <- residuals <- gradient <- decomposition <- NULL
  getPars <- function() unlist(mget(names(start), env))
  setPars <- function(values) {
    list2env(utils::relist(unname(values), start), env)
    fitted <<- eval(formula[[3L]], env)
    if (is.null(attr(fitted, "gradient"))) {
      fitted <<- numericDeriv(formula[[3L]], names(start), env, central = control$nDcentral)
    }
    residuals <<- roots * (response - fitted)
    gradient <<- attr(fitted, "gradient")
    gradient <<- roots * gradient[rep_len(seq_len(nrow(gradient)), length(residuals)), , drop = FALSE]
    decomposition <<- qr(gradient)
    decomposition$rank < min(dim(gradient))
  }
  if (setPars(getPars())) stop("singular gradient matrix at initial parameter estimates")
  conv <- function() {
    squares <- qr.qty(decomposition, c(residuals))^2
    isExplained <- seq_along(squares) <= ncol(gradient)
    sqrt(sum(squares[isExplained]) / (control$scaleOffset^2 * sum(!isExplained) + sum(squares[!isExplained])))
  }
  methods <- list(
    resid = function() residuals, fitted = function() fitted, formula = function() formula,
    deviance = function() sum(residuals^2), lhs = function() response, gradient = function() gradient,
    conv = conv, incr = function() qr.coef(decomposition, c(residuals)), setPars = setPars, getPars = getPars,
    getAllPars = getPars, getEnv = function() env, Rmat = function() qr.R(decomposition),
    predict = function(newdata = list()) eval(formula[[3L]], as.list(newdata), env)
  )
  structure(methods, class = "nlsModel")
}

.gaussNewton <- function(m, control, trace, call) {
  outcome <- function(code, ...) {
    message <- sprintf(...)
    if (code > 0L && !control$warnOnly) stop(simpleError(message, call))
    if (code > 0L) warning(simpleWarning(message, call))
    list(isConv = code == 0L, finIter = iteration, finTol = tolerance, stopCode = code, stopMessage = message)
  }
  factor <- 1
  for (iteration in 0:control$maxiter) {
    if (trace) .traceNonlinearFit(m)
    if (iteration == control$maxiter) break
    tolerance <- m$conv()
    if (isTRUE(tolerance <= control$tol)) return(outcome(0L, "converged"))
    from <- m$getPars()
    increment <- m$incr()
    deviance <- m$deviance()
    repeat {
      if (m$setPars(from + factor * increment)) return(outcome(1L, "singular gradient"))
      if (m$deviance() <= deviance) break
      factor <- factor / 2
      if (factor < control$minFactor) {
        return(outcome(2L, "step factor %g reduced below 'minFactor' of %g", factor, control$minFactor))
      }
    }
    factor <- min(2 * factor, 1)
  }
  outcome(3L, "number of iterations exceeded maximum of %d", control$maxiter)
}

.traceNonlinearFit <- function(m) {
  digits <- getOption("digits")
  deviance <- formatC(m$deviance(), digits = digits, flag = "#")
  parameters <- paste(vapply(m$getPars(), format, ""), collapse = " ")
  cat(sprintf("%-*s (%.2e): par = (%s)\n", digits + 4L, deviance, m$conv(), parameters))
}
