D <- function(expr, name) {
  if (is.expression(expr)) expr <- expr[[1L]]
  if (!is.language(expr) && !is.numeric(expr) && !is.complex(expr)) {
    stop(sprintf("expression must not be type '%s'", typeof(expr)))
  }
  if (!is.character(name) || length(name) == 0L) stop("variable must be a character string")
  .withParentheses(.derivative(expr, as.name(name[[1L]]), sys.call()))
}

.derivative <- function(code, variable, call) {
  if (is.name(code)) return(as.double(identical(code, variable)))
  if (!is.call(code)) return(if (is.character(code)) NA_real_ else 0)
  name <- deparse1(code[[1L]], backtick = TRUE)
  rule <- .derivativeRules[[gsub("`", "", name, fixed = TRUE)]]
  if (is.null(rule)) stop(simpleError(sprintf("Function '%s' is not in the derivatives table", name), call))
  if (length(code) > 2L && name == "log") {
    complaint <- "only single-argument calls to log() are supported;\n  maybe use log(x,a) = log(x)/log(a)"
    stop(simpleError(complaint, call))
  }
  if (length(code) > 2L && !"v" %in% names(formals(rule))) {
    stop(simpleError(sprintf("only single-argument calls to %s() are supported", name), call))
  }
  du <- .derivative(code[[2L]], variable, call)
  if (length(code) == 2L) return(rule(code[[2L]], du))
  rule(code[[2L]], du, code[[3L]], .derivative(code[[3L]], variable, call))
}

.powerRule <- function(u, du, v, dv) {
  if (is.numeric(v)) return(.times(v, .times(du, .raised(u, v - 1))))
  .plus(.times(.raised(u, .minus(v, 1)), .times(v, du)), .times(.raised(u, v), .times(call("log", u), dv)))
}

.arcsineRule <- function(u, du) .over(du, call("sqrt", .minus(1, .raised(u, 2))))

# Each rule gets the operands, `u` and perhaps `v`, with their derivatives.
.derivativeRules <- list(
  "(" = function(u, du) du,
  "+" = function(u, du, v, dv = 0) .plus(du, dv),
  "-" = function(u, du, v, dv) if (missing(v)) .negative(du) else .minus(du, dv),
  "*" = function(u, du, v, dv) .plus(.times(du, v), .times(u, dv)),
  "/" = function(u, du, v, dv) .minus(.over(du, v), .over(.times(u, dv), .raised(v, 2))),
  "^" = .powerRule,
  sqrt = function(u, du) .powerRule(u, du, 0.5),
  exp = function(u, du) .times(call("exp", u), du),
  expm1 = function(u, du) .times(call("exp", u), du),
  log = function(u, du) .over(du, u),
  log1p = function(u, du) .over(du, .plus(1, u)),
  log2 = function(u, du) .over(du, .times(u, quote(log(2)))),
  log10 = function(u, du) .over(du, .times(u, quote(log(10)))),
  sin = function(u, du) .times(call("cos", u), du),
  cos = function(u, du) .negative(.times(call("sin", u), du)),
  tan = function(u, du) .over(du, .raised(call("cos", u), 2)),
  sinpi = function(u, du) .times(call("cospi", u), .times(quote(pi), du)),
  cospi = function(u, du) .negative(.times(call("sinpi", u), .times(quote(pi), du))),
  tanpi = function(u, du) .over(.times(quote(pi), du), .raised(call("cospi", u), 2)),
  sinh = function(u, du) .times(call("cosh", u), du),
  cosh = function(u, du) .times(call("sinh", u), du),
  tanh = function(u, du) .over(du, .raised(call("cosh", u), 2)),
  asin = .arcsineRule,
  acos = function(u, du) .negative(.arcsineRule(u, du)),
  atan = function(u, du) .over(du, .plus(1, .raised(u, 2))),
  pnorm = function(u, du) .times(call("dnorm", u), du),
  dnorm = function(u, du) .negative(.times(u, .times(call("dnorm", u), du))),
  gamma = function(u, du) .times(du, .times(call("gamma", u), call("digamma", u))),
  factorial = function(u, du) .times(du, .times(call("factorial", u), call("digamma", .plus(u, 1L)))),
  lgamma = function(u, du) .times(du, call("digamma", u)),
  digamma = function(u, du) .times(du, call("trigamma", u)),
  trigamma = function(u, du) .times(du, call("psigamma", u, 2L)),
  psigamma = function(u, du, v = 0, dv) {
    .times(du, call("psigamma", u, if (is.numeric(v)) as.integer(v) + 1L else .plus(v, 1L)))
  }
)
