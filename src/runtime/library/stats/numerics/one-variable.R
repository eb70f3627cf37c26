# Minima, zeros and integrals of functions of one variable.

# The finite number that stands for any other result of `f`.
.finiteValue <- function(value, caller, call) {
  if (!is.numeric(value) || length(value) != 1L) {
    stop(simpleError(sprintf("invalid function value in '%s'", caller), call))
  }
  if (is.finite(value)) return(value)
  isLow <- isTRUE(value < 0)
  kind <- if (is.na(value)) "NA/NaN" else format(value)
  complaint <- paste(kind, "replaced by", if (isLow) "maximally negative" else "maximum positive", "value")
  warning(simpleWarning(complaint, call))
  if (isLow) -.Machine$double.xmax else .Machine$double.xmax
}

optimize <- function(f, interval, ..., lower = min(interval), upper = max(interval), maximum = FALSE,
                     tol = .Machine$double.eps^0.25) {
  f <- match.fun(f)
  if (!is.finite(lower)) stop("invalid 'xmin' value")
  if (!is.finite(upper)) stop("invalid 'xmax' value")
  if (lower >= upper) stop("'xmin' not less than 'xmax'")
  if (!isTRUE(tol > 0)) stop("invalid 'tol' value")
  objective <- if (maximum) function(arg) -f(arg, ...) else function(arg) f(arg, ...)
  best <- .findMinimum(objective, sys.call(), lower, upper, tol)
  setNames(list(best, f(best, ...)), c(if (maximum) "maximum" else "minimum", "objective"))
}

optimise <- optimize

uniroot <- function(f, interval, ..., lower = min(interval), upper = max(interval),
                    f.lower = f(lower, ...), f.upper = f(upper, ...),
                    extendInt = c("no", "yes", "downX", "upX"), check.conv = FALSE,
                    tol = .Machine$double.eps^0.25, maxiter = 1000, trace = 0) {
  f <- match.fun(f)
  if (trace > 0) .unsupported("argument 'trace' of 'uniroot'")
  if (!missing(interval) && length(interval) != 2L) stop("'interval' must be a vector of length 2")
  if (!is.numeric(lower) || !is.numeric(upper) || lower >= upper) stop("lower < upper  is not fulfilled")
  if (is.na(f.lower)) stop("f.lower = f(lower) is NA")
  if (is.na(f.upper)) stop("f.upper = f(upper) is NA")
  if (!is.finite(tol)) stop("invalid 'tol' value")
  if (!isTRUE(maxiter > 0)) stop("'maxiter' must be positive")
  objective <- function(arg) f(arg, ...)
  bracket <- .widenBracket(objective, c(lower, upper), c(f.lower, f.upper), match.arg(extendInt), maxiter)
  if (!isTRUE(prod(sign(bracket$values)) <= 0)) {
    if (is.na(bracket$steps)) stop("f() values at end points not of opposite sign")
    stop("did not succeed extending the interval endpoints for f(lower) * f(upper) <= 0")
  }
  if (!all(is.finite(bracket$ends))) stop("invalid '", if (is.finite(lower)) "xmax" else "xmin", "' value")
  values <- pmax(pmin(bracket$values, .Machine$double.xmax), -.Machine$double.xmax)
  zero <- .findZero(objective, sys.call(), bracket$ends, values, tol, maxiter)
  iterations <- zero$steps
  if (is.na(iterations)) {
    complaint <- sprintf("_NOT_ converged in %d iterations", maxiter)
    if (check.conv) stop(complaint) else warning(complaint)
    iterations <- maxiter
  }
  list(
    root = zero$root, f.root = f(zero$root, ...), iter = sum(iterations, bracket$steps, na.rm = TRUE),
    init.it = bracket$steps, estim.prec = zero$precision
  )
}

# Moves the ends apart, by doubling steps, until the signs of `f` there are as `direction` asks.
.widenBracket <- function(f, ends, values, direction, maxiter) {
  if (direction == "no") return(list(ends = ends, values = values, steps = NA_integer_))
  endsToMove <- function() {
    switch(direction,
      yes = if (prod(sign(values)) > 0) which(is.finite(ends)),
      upX = utils::head(which(values * c(1, -1) > 0), 1L),
      downX = utils::head(which(values * c(-1, 1) > 0), 1L)
    )
  }
  strides <- c(-0.01, 0.01) * pmax(1e-4, abs(ends))
  steps <- 0L
  while (length(moving <- endsToMove()) > 0L) {
    steps <- steps + 1L
    if (steps > maxiter) {
      stop(simpleError(sprintf("no sign change found in %d iterations", maxiter), sys.call(sys.parent())))
    }
    for (i in moving) {
      value <- f(ends[[i]] + strides[[i]])
      if (!is.na(value)) {
        ends[[i]] <- ends[[i]] + strides[[i]]
        values[[i]] <- value
      }
      strides[[i]] <- strides[[i]] * if (is.na(value)) 0.5 else 2
    }
  }
  list(ends = ends, values = values, steps = if (steps > 0L) steps else NA_integer_)
}

integrate <- function(f, lower, upper, ..., subdivisions = 100L, rel.tol = .Machine$double.eps^0.25,
                      abs.tol = rel.tol, stop.on.error = TRUE, keep.xy = FALSE, aux = NULL) {
  f <- match.fun(f)
  isTooExacting <- abs.tol <= 0 && rel.tol < 50 * .Machine$double.eps
  if (subdivisions < 1L || isTooExacting) stop("invalid parameter values")
  if (length(lower) != 1L || length(upper) != 1L) stopifnot(length(lower) == 1, length(upper) == 1)
  if (is.na(lower) || is.na(upper)) stop("a limit is NA or NaN")
  integral <- .quadrature(function(x) f(x, ...), sys.call(), lower, upper, subdivisions, rel.tol, abs.tol)
  if (stop.on.error && integral$message != "OK") stop(integral$message)
  structure(c(integral, list(call = match.call())), class = "integrate")
}

print.integrate <- function(x, digits = getOption("digits"), ...) {
  writeLines(switch(x$message,
    OK = paste(format(x$value, digits = digits), "with absolute error <", format(x$abs.error, digits = 2L)),
    paste("failed with message", sQuote(x$message))
  ))
  invisible(x)
}
