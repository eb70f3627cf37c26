# The three-stage method of Jenkins and Traub (1970), which finds the roots roughly from the smallest up.
# Coefficients run from the highest power down.

polyroot <- function(z) {
  if (!is.numeric(z) && !is.complex(z) && !is.logical(z)) stop("invalid input type")
  if (!all(is.finite(z))) stop("invalid polynomial coefficient")
  powers <- which(z != 0)
  if (length(powers) == 0L) return(complex())
  roots <- complex(min(powers) - 1L)
  p <- as.complex(z[max(powers):min(powers)])
  angle <- -45
  while (length(p) > 2L) {
    found <- .smallRoot(p, angle) %||% stop("root finding failed")
    angle <- found$angle
    roots <- c(roots, found$root)
    p <- .divideAt(p, found$root)$quotient
  }
  c(roots, if (length(p) == 2L) -p[2L] / p[1L])
}

# Horner's rule: the value at `s`, and the quotient by (z - s).
.divideAt <- function(p, s) {
  for (i in seq_along(p)[-1L]) p[i] <- p[i - 1L] * s + p[i]
  list(quotient = p[-length(p)], value = p[length(p)], partials = p)
}

# Cauchy's lower bound on the moduli of the roots.
.rootBound <- function(p) {
  sizes <- Mod(p) * c(rep(1, length(p) - 1L), -1)
  bound <- (Mod(p[length(p)]) / sizes[1L])^(1 / (length(p) - 1L))
  if (sizes[length(p) - 1L] > 0) bound <- min(bound, Mod(p[length(p)]) / sizes[length(p) - 1L])
  while (.divideAt(sizes, bound / 10)$value > 0) bound <- bound / 10
  repeat {
    at <- .divideAt(sizes, bound)
    step <- at$value / .divideAt(at$quotient, bound)$value
    bound <- bound - step
    if (abs(step / bound) <= 0.005) return(bound)
  }
}

# The correction to `s` that the polynomial `h` suggests, and the `h` that follows.
.shiftAt <- function(p, h, s) {
  atP <- .divideAt(p, s)
  atH <- .divideAt(h, s)
  if (Mod(atH$value) <= 10 * .Machine$double.eps * Mod(h[length(h)])) {
    return(list(step = 0, h = c(0, atH$quotient)))
  }
  step <- -atP$value / atH$value
  list(step = step, h = atP$quotient + c(0, step * atH$quotient))
}

.smallRoot <- function(p, angle) {
  degree <- length(p) - 1L
  bound <- .rootBound(p)
  h <- p[seq_len(degree)] * (degree:1) / degree
  for (i in 1:5) h <- .shiftAt(p, h, 0)$h
  for (attempt in c(1:9, 1:9)) {
    angle <- angle + 94
    root <- .rootFromShift(p, h, complex(modulus = bound, argument = angle * pi / 180), 10L * attempt)
    if (!is.null(root)) return(list(root = root, angle = angle))
  }
}

# Holds the shift fixed until the estimate of the root has settled twice running.
.rootFromShift <- function(p, h, s, limit) {
  shift <- .shiftAt(p, h, s)
  settled <- 0L
  for (i in seq_len(limit)) {
    previous <- shift
    shift <- .shiftAt(p, previous$h, s)
    settled <- if (Mod(shift$step - previous$step) < Mod(s + shift$step) / 2) settled + 1L else 0L
    root <- if (settled == 2L || i == limit) .polishRoot(p, previous$h, s + shift$step)
    if (!is.null(root)) return(root)
  }
}

# Moves the shift until the value is within the rounding error of computing it.
.polishRoot <- function(p, h, s) {
  for (i in 1:20) {
    at <- .divideAt(p, s)
    noise <- 4 * .Machine$double.eps * .divideAt(Mod(at$partials), Mod(s))$value
    if (!is.finite(noise)) return(NULL)
    if (Mod(at$value) <= 20 * noise) return(s)
    h <- .shiftAt(p, h, s)$h
    s <- s + .shiftAt(p, h, s)$step
  }
}
