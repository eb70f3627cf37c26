optim <- function(par, fn, gr = NULL, ...,
                  method = c("Nelder-Mead", "BFGS", "CG", "L-BFGS-B", "SANN", "Brent"),
                  lower = -Inf, upper = Inf, control = list(), hessian = FALSE) {
  method <- match.arg(method)
  if (any(lower > -Inf, upper < Inf) && !method %in% c("L-BFGS-B", "Brent")) {
    warning("bounds can only be used with method L-BFGS-B (or Brent)")
    method <- "L-BFGS-B"
  }
  control <- .optimControl(control, length(par), method)
  if (length(par) == 1L && method == "Nelder-Mead" && control$warn.1d.NelderMead) {
    warning(
      "one-dimensional optimization by Nelder-Mead is unreliable:\n",
      "use \"Brent\" or optimize() directly"
    )
  }
  objective <- function(par) fn(par, ...)
  gradient <- if (!is.null(gr)) function(par) gr(par, ...)
  result <- if (method == "Brent") {
    if (length(par) != 1L) stop("method = \"Brent\" is only available for one-dimensional optimization")
    if (!all(is.finite(c(lower, upper)))) stop("'lower' and 'upper' must be finite values")
    best <- optimize(function(par) objective(par) / control$fnscale, c(lower, upper), tol = control$reltol)
    counts <- c("function" = NA, gradient = NA)
    value <- best$objective * control$fnscale
    list(par = best$minimum, value = value, counts = counts, convergence = 0L, message = NULL)
  } else {
    .minimise(.scaledProblem(par, objective, gradient, control, sys.call(), lower, upper), method, control)
  }
  if (hessian) {
    problem <- .scaledProblem(result$par, objective, gradient, control, sys.call())
    result$hessian <- .hessianOf(problem, control)
  }
  result
}

optimHess <- function(par, fn, gr = NULL, ..., control = list()) {
  control <- .optimControl(control, length(par), "BFGS")
  gradient <- if (!is.null(gr)) function(par) gr(par, ...)
  .hessianOf(.scaledProblem(par, function(par) fn(par, ...), gradient, control, sys.call()), control)
}

.optimControl <- function(given, size, method) {
  control <- list(
    trace = 0, fnscale = 1, parscale = rep(1, size), ndeps = rep(0.001, size),
    maxit = if (method == "Nelder-Mead") 500L else 100L, abstol = -Inf, reltol = sqrt(.Machine$double.eps),
    alpha = 1, beta = 0.5, gamma = 2, REPORT = 10, warn.1d.NelderMead = TRUE, type = 1, lmm = 5,
    factr = 1e7, pgtol = 0, tmax = 10, temp = 10
  )
  call <- sys.call(sys.parent())
  unknown <- setdiff(names(given), names(control))
  if (length(unknown) > 0L) {
    warning(simpleWarning(paste("unknown names in control:", toString(unknown)), call))
  }
  control[names(given)] <- given
  if (is.na(control$maxit)) stop(simpleError("'maxit' is not an integer", call))
  if (control$trace > 0) .unsupported("'trace' in the control of 'optim'")
  for (name in c("parscale", "ndeps")) {
    if (length(control[[name]]) != size) stop(simpleError(sprintf("'%s' is of the wrong length", name), call))
  }
  control
}

# The problem as the methods see it, with the parameters and the function divided by their scales.
.scaledProblem <- function(par, fn, gr, control, call, lower = -Inf, upper = Inf) {
  complain <- function(...) stop(simpleError(sprintf(...), call))
  scaled <- function(x) rep_len(as.double(x), length(par)) / control$parscale
  unscaled <- function(x) {
    if (!all(is.finite(x))) complain("non-finite value supplied by optim")
    setNames(x * control$parscale, names(par))
  }
  value <- function(x) {
    y <- fn(unscaled(x))
    if (length(y) != 1L) complain("objective function in optim evaluates to length %d not 1", length(y))
    as.double(y) / control$fnscale
  }
  lower <- scaled(lower)
  upper <- scaled(upper)
  difference <- function(i, x) {
    step <- control$ndeps[[i]]
    ends <- c(min(x[[i]] + step, upper[[i]]), max(x[[i]] - step, lower[[i]]))
    width <- if (ends[[1L]] < upper[[i]] && ends[[2L]] > lower[[i]]) 2 * step else ends[[1L]] - ends[[2L]]
    slope <- (value(replace(x, i, ends[[1L]])) - value(replace(x, i, ends[[2L]]))) / width
    if (is.finite(slope)) slope else complain("non-finite finite-difference value [%d]", i)
  }
  gradient <- function(x) {
    if (is.null(gr)) return(vapply(seq_along(x), difference, 0, x))
    slopes <- as.double(gr(unscaled(x)))
    if (length(slopes) != length(x)) {
      complain("gradient in optim evaluated to length %d not %d", length(slopes), length(x))
    }
    slopes * control$parscale / control$fnscale
  }
  list(
    par = par, start = scaled(par), value = value, gradient = gradient, lower = lower, upper = upper,
    complain = complain
  )
}

.minimise <- function(problem, method, control) {
  counts <- c("function" = 0L, gradient = if (method == "Nelder-Mead") NA else 0L)
  counted <- function(f, name) {
    function(x) {
      counts[[name]] <<- counts[[name]] + 1L
      f(x)
    }
  }
  value <- counted(problem$value, "function")
  gradient <- counted(problem$gradient, "gradient")
  initial <- function(complaint) {
    first <- value(problem$start)
    if (is.finite(first)) first else problem$complain(complaint)
  }
  start <- problem$start
  isIdle <- control$maxit == 0 && method %in% c("Nelder-Mead", "BFGS")
  found <- switch(if (isIdle) "none" else method,
    none = list(par = start, value = value(start), convergence = 0L),
    "Nelder-Mead" = {
      .nelderMead(start, initial("function cannot be evaluated at initial parameters"), value, control)
    },
    BFGS = {
      .variableMetric(start, initial("initial value in 'vmmin' is not finite"), value, gradient, control)
    },
    "L-BFGS-B" = .boundedQuasiNewton(problem, value, gradient, control),
    .unsupported(sprintf("method '%s' of 'optim'", method))
  )
  par <- unlist(problem$par)
  par[] <- found$par * control$parscale
  list(
    par = par, value = found$value * control$fnscale, counts = counts, convergence = found$convergence,
    message = found$message
  )
}

.hessianOf <- function(problem, control) {
  x <- problem$start
  columns <- vapply(seq_along(x), FUN.VALUE = x, function(i) {
    step <- control$ndeps[[i]] / control$parscale[[i]]
    above <- replace(x, i, x[[i]] + step)
    change <- problem$gradient(above) - problem$gradient(replace(x, i, above[[i]] - 2 * step))
    control$fnscale * change / (2 * step * control$parscale[[i]] * control$parscale)
  })
  labels <- names(problem$par)
  matrix((columns + t(columns)) / 2, length(x), dimnames = if (!is.null(labels)) list(labels, labels))
}
