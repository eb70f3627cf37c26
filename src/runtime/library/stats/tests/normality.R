# The Shapiro-Wilk test, with the approximations of Royston (1992).

shapiro.test <- function(x) {
  name <- .dataName(substitute(x))
  stopifnot(is.numeric(x))
  x <- sort(x)
  n <- length(x)
  if (n < 3L || n > 5000L) stop("sample size must be between 3 and 5000")
  if (x[[1L]] == x[[n]]) stop("all 'x' values are identical")
  w <- cor(x, .shapiroWeights(n))^2
  .testResult(
    statistic = c(W = w), p.value = .shapiroPValue(w, n), method = "Shapiro-Wilk normality test",
    data.name = name
  )
}

.powerSeries <- function(x, ...) sum(c(...) * x^(seq_len(...length()) - 1L))

.shapiroWeights <- function(n) {
  if (n == 3L) return(c(-1, 0, 1))
  scores <- qnorm((seq_len(n) - 0.375) / (n + 0.25))
  u <- 1 / sqrt(n)
  ends <- if (n > 5L) 1:2 else 1L
  adjustments <- c(
    .powerSeries(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
    .powerSeries(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
  )
  outer <- scores[ends] / sqrt(sum(scores^2)) - adjustments[ends]
  inner <- scores[-c(ends, n + 1L - ends)]
  c(outer, inner * sqrt((1 - 2 * sum(outer^2)) / sum(inner^2)), -rev(outer))
}

.shapiroPValue <- function(w, n) {
  if (n == 3L) return(max(0, 6 / pi * asin(sqrt(w)) - 2))
  if (n <= 11L) {
    score <- -log(max(0, 0.459 * n - 2.273 - log(1 - w)))
    centre <- .powerSeries(n, 0.544, -0.39978, 0.025054, -0.0006714)
    logSpread <- .powerSeries(n, 1.3822, -0.77857, 0.062767, -0.0020322)
  } else {
    score <- log(1 - w)
    centre <- .powerSeries(log(n), -1.5861, -0.31082, -0.083751, 0.0038915)
    logSpread <- .powerSeries(log(n), -0.4803, -0.082676, 0.0030302)
  }
  pnorm(score, centre, exp(logSpread), lower.tail = FALSE)
}
