besselI <- function(x, nu, expon.scaled = FALSE) {
  .mapBessel(x, nu, function(x, nu) {
    scaled <- .scaledBesselI(x, abs(nu))
    if (nu < 0 && nu != floor(nu)) {
      scaled <- scaled + 2 / pi * sinpi(-nu) * exp(-2 * x) * .scaledBesselK(x, -nu)
    }
    if (expon.scaled) scaled else scaled * exp(x)
  })
}

besselK <- function(x, nu, expon.scaled = FALSE) {
  .mapBessel(x, nu, function(x, nu) .scaledBesselK(x, abs(nu)) * if (expon.scaled) 1 else exp(-x))
}

besselJ <- function(x, nu) {
  if (isTRUE(any(nu < 0))) .unsupported("a negative order in 'besselJ'")
  .mapBessel(x, nu, .besselJ)
}

.mapBessel <- function(x, nu, compute) {
  result <- x + nu + 0
  x <- rep_len(x, length(result))
  nu <- rep_len(nu, length(result))
  if (any(x > 1e5 | abs(nu) > 1e5, na.rm = TRUE)) .unsupported("a Bessel function beyond 1e5")
  if (any(x < 0, na.rm = TRUE)) warning(simpleWarning("value out of range", sys.call(-1L)))
  for (i in which(!is.na(result))) result[i] <- if (x[i] < 0) NaN else compute(x[i], nu[i])
  result
}

# The power series. Its terms are all positive, and negligible well past the largest.
.scaledBesselI <- function(x, nu) {
  if (x == 0) return(as.numeric(nu == 0))
  k <- 0:ceiling(x + 30)
  sum(exp((2 * k + nu) * log(x / 2) - lgamma(k + 1) - lgamma(k + nu + 1) - x))
}

# The trapezoid rule on the integral of exp(-x cosh t) cosh(nu t), for which it converges geometrically.
.scaledBesselK <- function(x, nu) {
  if (x == 0) return(Inf)
  step <- min(0.1, 0.3 / sqrt(x + nu))
  t <- seq(0, asinh(nu / x) + acosh(1 + 50 / x) + 1, by = step)
  decay <- 2 * x * sinh(t / 2)^2
  heights <- (exp(nu * t - decay) + exp(-nu * t - decay)) / 2
  step * (sum(heights) - heights[1L] / 2)
}

# Miller's backward recurrence, normalised by Neumann's expansion of (x / 2)^fraction.
.besselJ <- function(x, nu) {
  if (x == 0) return(as.numeric(nu == 0))
  fraction <- nu - floor(nu)
  top <- 2 * ceiling((max(x, nu) + 10 * x^(1 / 3) + 30) / 2)
  values <- c(numeric(top), 1, 0)
  for (n in top:1) {
    values[n] <- 2 * (n + fraction) / x * values[n + 1L] - values[n + 2L]
    if (abs(values[n]) > 1e100) values <- values / abs(values[n])
  }
  k <- seq_len(top / 2)
  weights <- c(gamma(fraction + 1), (fraction + 2 * k) * exp(lgamma(fraction + k) - lgamma(k + 1)))
  values[floor(nu) + 1L] * (x / 2)^fraction / sum(weights * values[c(1, 2 * k + 1)])
}
