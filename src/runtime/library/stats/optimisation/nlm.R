# Newton's method with a line search (Dennis and Schnabel, 1983). Without a Hessian, it keeps a BFGS estimate.

nlm <- function(f, p, ..., hessian = FALSE, typsize = rep(1, length(p)), fscale = 1, print.level = 0,
                ndigit = 12, gradtol = 1e-06, stepmax = max(1000 * sqrt(sum((p / typsize)^2)), 1000),
                steptol = 1e-06, iterlim = 100, check.analyticals = TRUE) {
  if (print.level > 0) .unsupported("argument 'print.level' of 'nlm'")
  if (!all(is.finite(p))) stop("missing value in parameter")
  noise <- max(10^-ndigit, .Machine$double.eps)
  problem <- .newtonProblem(function(x) f(x, ...), abs(typsize), noise, sys.call())
  point <- problem$withGradient(problem$at(as.double(p)))
  if (check.analyticals) problem$checkGradient(point)
  isFlat <- function() {
    max(abs(point$gradient) * problem$sizes(point$x)) / max(abs(point$value), fscale) <= gradtol
  }
  curvature <- diag(1 / typsize^2, length(p))
  code <- if (isFlat()) 1L else NA
  iterations <- longSteps <- 0L
  isUpdated <- FALSE
  while (is.na(code)) {
    iterations <- iterations + 1L
    previous <- point
    search <- function() .newtonStep(problem, previous, previous$hessian %||% curvature, stepmax, steptol)
    point <- search()
    if (is.null(point) && problem$sharpenDifferences(previous)) {
      previous <- problem$withGradient(previous)
      point <- search()
    }
    hasFailed <- is.null(point)
    point <- if (hasFailed) previous else problem$withGradient(point)
    longSteps <- if (isTRUE(point$isLong)) longSteps + 1L else 0L
    isStill <- max(abs(point$x - previous$x) / problem$sizes(point$x)) <= steptol
    endings <- c(c(isFlat(), isStill) & !hasFailed, hasFailed, iterations >= iterlim, longSteps >= 5L)
    code <- match(TRUE, endings)
    updated <- .secantUpdate(curvature, previous, point, isUpdated, problem$noise)
    isUpdated <- isUpdated || !is.null(updated)
    curvature <- updated %||% curvature
  }
  .withoutNulls(list(
    minimum = point$value, estimate = point$x, gradient = point$gradient,
    hessian = if (hessian) .differenceHessian(problem, point, 10^(-ndigit / 3)), code = code,
    iterations = iterations
  ))
}

.newtonProblem <- function(f, typical, noise, call) {
  isCentral <- FALSE
  sizes <- function(x) pmax(abs(x), typical)
  at <- function(x) {
    result <- f(x)
    attached <- function(name, size) if (length(attr(result, name)) == size) as.double(attr(result, name))
    gradient <- attached("gradient", length(x))
    hessian <- if (!is.null(gradient)) attached("hessian", length(x)^2)
    list(
      x = x, value = as.double(.finiteValue(result, "nlm", call)), gradient = gradient,
      hessian = if (!is.null(hessian)) matrix(hessian, length(x)), isAnalytic = !is.null(gradient)
    )
  }
  differences <- function(point) {
    steps <- noise^(1 / (2 + isCentral)) * sizes(point$x)
    shifted <- function(sign) {
      vapply(seq_along(steps), function(i) at(replace(point$x, i, point$x[[i]] + sign * steps[[i]]))$value, 0)
    }
    if (isCentral) (shifted(1) - shifted(-1)) / (2 * steps) else (shifted(1) - point$value) / steps
  }
  list(
    at = at, sizes = sizes, typical = typical, noise = noise,
    withGradient = function(point) {
      if (!point$isAnalytic) point$gradient <- differences(point)
      point
    },
    # Switches to central differences, and tells whether that is a change.
    sharpenDifferences = function(point) {
      on.exit(isCentral <<- TRUE)
      !point$isAnalytic && !isCentral
    },
    checkGradient = function(point) {
      allowed <- 0.1 * pmax(abs(as.double(point$gradient)), max(abs(point$value), 1) / sizes(point$x))
      if (point$isAnalytic && any(abs(point$gradient - differences(point)) > allowed)) {
        stop(simpleError("probable coding error in analytic gradient", call))
      }
    }
  )
}

# Backtracks by quadratic and then cubic interpolation. NULL if no lower point is found.
.newtonStep <- function(problem, from, curvature, stepmax, steptol) {
  factor <- tryCatch(chol(curvature), error = function(e) {
    .unsupported("a Hessian in 'nlm' that is not positive definite")
  })
  direction <- -backsolve(factor, backsolve(factor, from$gradient, transpose = TRUE))
  length <- sqrt(sum((direction / problem$typical)^2))
  if (length > stepmax) direction <- direction * (stepmax / length)
  slope <- sum(from$gradient * direction)
  least <- steptol / max(abs(direction) / problem$sizes(from$x))
  step <- 1
  earlier <- NULL
  repeat {
    point <- problem$at(from$x + step * direction)
    if (point$value <= from$value + slope * 1e-4 * step) {
      return(c(point, isLong = step == 1 && length > 0.99 * stepmax))
    }
    if (step < least) return(NULL)
    excess <- point$value - from$value - step * slope
    latest <- if (point$value < .Machine$double.xmax) c(step = step, excess = excess)
    step <- max(0.1 * step, if (!is.null(latest)) .interpolatedStep(slope, latest, earlier), na.rm = TRUE)
    earlier <- latest
  }
}

# A trial has a `step` and the `excess` of the function there over its tangent at zero.
.interpolatedStep <- function(slope, latest, earlier) {
  bend <- function(trial) trial[["excess"]] / trial[["step"]]^2
  if (is.null(earlier)) return(-slope / (2 * bend(latest)))
  cubic <- (bend(latest) - bend(earlier)) / (latest[["step"]] - earlier[["step"]])
  quadratic <- bend(latest) - cubic * latest[["step"]]
  min(latest[["step"]] / 2, (sqrt(max(0, quadratic^2 - 3 * cubic * slope)) - quadratic) / (3 * cubic))
}

# NULL where the step shows too little curvature. The first update also rescales the estimate.
.secantUpdate <- function(curvature, from, to, isScaled, noise) {
  step <- to$x - from$x
  change <- to$gradient - from$gradient
  agreement <- sum(step * change)
  if (agreement <= sqrt(.Machine$double.eps * sum(step^2) * sum(change^2))) return(NULL)
  if (!isScaled) curvature <- curvature * (agreement / sum(step * curvature %*% step))
  image <- c(curvature %*% step)
  uncertainty <- (if (to$isAnalytic) noise else sqrt(noise)) * pmax(abs(from$gradient), abs(to$gradient))
  if (all(abs(change - image) < uncertainty)) return(curvature)
  curvature + tcrossprod(change) / agreement - tcrossprod(image) / sum(step * image)
}

.differenceHessian <- function(problem, point, relativeStep) {
  x <- point$x
  steps <- (x + pmax(x, problem$typical) * relativeStep) - x
  moved <- function(...) problem$at(x + steps * tabulate(c(...), length(x)))$value
  along <- vapply(seq_along(x), moved, 0)
  curvature <- function(i, j) {
    ((point$value - along[[i]]) + (moved(i, j) - along[[j]])) / (steps[[i]] * steps[[j]])
  }
  axes <- row(diag(length(x)))
  matrix(mapply(curvature, pmin(axes, t(axes)), pmax(axes, t(axes))), length(x))
}
