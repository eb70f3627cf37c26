# The model as closures over its current parameters.
.nlsModel <- function(formula, data, start, weights, control) {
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
