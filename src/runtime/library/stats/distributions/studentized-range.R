ptukey <- function(q, nmeans, df, nranges = 1, lower.tail = TRUE, log.p = FALSE) {
  p <- as.double(mapply(.studentizedRangeBelow, q, nmeans, df, nranges))
  if (length(p) == length(q)) attributes(p) <- attributes(q)
  punif(p, lower.tail = lower.tail, log.p = log.p)
}

qtukey <- function(p, nmeans, df, nranges = 1, lower.tail = TRUE, log.p = FALSE) {
  invert <- function(p, ...) {
    if (is.na(p) || p %in% 0:1) return(qexp(p))
    uniroot(function(q) .studentizedRangeBelow(q, ...) - p, c(0, 8), extendInt = "upX", tol = 1e-10)$root
  }
  mapply(invert, qunif(p, lower.tail = lower.tail, log.p = log.p), nmeans, df, nranges)
}

# Averages the distribution of the range of normal variables over that of the estimated standard deviation.
.studentizedRangeBelow <- function(q, nmeans, df, nranges) {
  if (is.na(q)) return(q)
  if (df < 2 || nmeans < 2 || nranges < 1) return(NaN)
  if (q <= 0) return(0)
  # The trapezium rule converges geometrically on such smooth and quickly vanishing integrands.
  least <- seq(-8.5, 8.5, by = 0.125)
  rangeBelow <- function(widths) {
    inside <- pnorm(outer(least, widths, `+`)) - pnorm(least)
    (nmeans * 0.125 * colSums(dnorm(least) * inside^(nmeans - 1)))^nranges
  }
  if (df == Inf) return(rangeBelow(q))
  ends <- log(c(qchisq(1e-15, df), qchisq(1e-15, df, lower.tail = FALSE)))
  squares <- exp(seq(ends[[1L]], ends[[2L]], length.out = 60 + 500 / df))
  weighted.mean(rangeBelow(q * sqrt(squares / df)), dchisq(squares, df) * squares)
}
