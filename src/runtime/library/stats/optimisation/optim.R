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
    found <- .minimise(.optimProblem(par, objective, gradient, control, sys.call(), lower, upper), method)
    found$par <- replace(unlist(par), seq_along(par), found$par)
    found
  }
  if (hessian) {
    result$hessian <- .hessianOf(.optimProblem(result$par, objective, gradient, control, sys.call()))
  }
  result
}

optimHess <- function(par, fn, gr = NULL, ..., control = list()) {
  control <- .optimControl(control, length(par), "BFGS")
  gradient <- if (!is.null(gr)) function(par) gr(par, ...)
  .hessianOf(.optimProblem(par, function(par) fn(par, ...), gradient, control, sys.call()))
}

.optimControl <- function(given, size, method) {
  control <- list(
    trace = 0, fnscale = 1, parscale = rep(1, size), ndeps = rep(0.001, size),
    maxit = if (method == "Nelder-Mead") 500L else 100L, abstol = -Inf, reltol = sqrt(.Machine$double.eps),
    alpha = 1, beta = 0.5, gamma = 2, REPORT = 10, warn.1d.NelderMead = TRUE, type = 1, lmm = 5,
    factr = 1e7, pgtol = 0, tmax = 10, temp = 10
  )
  if (length(given) == 0L) return(control)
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

# What the kernels take. `fn` and `gr` are functions of the parameters alone.
.optimProblem <- function(par, fn, gr, control, call, lower = -Inf, upper = Inf) {
  par <- setNames(as.double(par), names(par))
  c(list(par = par, fn = fn, gr = gr, lower = lower, upper = upper, call = call), control)
}

.hessianOf <- function(problem) {
  columns <- .gradientDifferences(problem)
  labels <- names(problem$par)
  structure((columns + t(columns)) / 2, dimnames = if (!is.null(labels)) list(labels, labels))
}
