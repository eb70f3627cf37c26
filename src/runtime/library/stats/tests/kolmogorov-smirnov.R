ks.test <- function(x, ...) UseMethod("ks.test")

ks.test.default <- function(x, y, ..., alternative = c("two.sided", "less", "greater"), exact = NULL,
                            simulate.p.value = FALSE, B = 2000) {
  alternative <- match.arg(alternative)
  if (simulate.p.value) .unsupported("argument 'simulate.p.value' of 'ks.test'")
  isPair <- is.numeric(y)
  name <- if (isPair) .dataName(substitute(x), substitute(y)) else .dataName(substitute(x))
  x <- sort(x)
  if (length(x) == 0L) stop("not enough 'x' data")
  found <- if (isPair) .twoSampleGaps(x, sort(y)) else .oneSampleGaps(x, match.fun(y)(x, ...))
  size <- function(gaps) switch(alternative, less = -gaps, greater = gaps, abs(gaps))
  statistic <- max(0, size(found$gaps))
  exact <- exact %||% found$isSmall
  p <- if (exact) {
    found$exactTail(statistic, size, alternative == "two.sided")
  } else {
    .kolmogorovTail(sqrt(found$count) * statistic, alternative == "two.sided")
  }
  relation <- paste("the CDF of x lies", if (alternative == "less") "below" else "above")
  .testResult(
    statistic = setNames(statistic, switch(alternative, less = "D^-", greater = "D^+", "D")),
    p.value = min(1, max(0, p)),
    alternative = if (alternative == "two.sided") "two-sided" else paste(relation, found$rival),
    method = paste(if (exact) "Exact" else "Asymptotic", found$kind, "Kolmogorov-Smirnov test"),
    data.name = name, exact = exact
  )
}

ks.test.formula <- function(formula, data, subset, na.action, ...) {
  .testOfFrame(ks.test, .testFrame(match.call(), parent.frame()), ...)
}

.kolmogorovTail <- function(z, isTwoSided) {
  if (!isTwoSided) return(exp(-2 * z^2))
  k <- 1:20
  if (z >= 1) return(-2 * sum((-1)^k * exp(-2 * (k * z)^2)))
  if (z < 0.1) 1 else 1 - sqrt(2 * pi) / z * sum(exp(-((2 * k - 1) * pi / z)^2 / 8))
}

.oneSampleGaps <- function(x, probabilities) {
  n <- length(x)
  hasTies <- anyDuplicated(x) > 0L
  if (hasTies) warning("ties should not be present for the one-sample Kolmogorov-Smirnov test", call. = FALSE)
  list(
    gaps = c(seq_len(n), seq_len(n) - 1L) / n - probabilities, count = n, isSmall = n < 100L && !hasTies,
    exactTail = function(d, size, isTwoSided) {
      if (isTwoSided) 1 - .kolmogorovBelow(d, n) else .oneSidedTail(d, n)
    },
    kind = "one-sample", rival = "the null hypothesis"
  )
}

# Birnbaum and Tingey (1951).
.oneSidedTail <- function(d, n) {
  j <- 0:floor(n * (1 - d))
  reach <- pmin(1, d + j / n)
  if (d == 0) 1 else d * sum(dbinom(j, n, reach) / reach)
}

# Durbin's matrix formula, as Marsaglia, Tsang and Wang (2003) give it.
.kolmogorovBelow <- function(d, n) {
  k <- floor(n * d) + 1
  size <- 2 * k - 1
  h <- k - n * d
  lags <- outer(seq_len(size), seq_len(size), `-`) + 1
  steps <- 1 * (lags >= 0)
  steps[, 1L] <- steps[, 1L] - h^seq_len(size)
  steps[size, ] <- steps[size, ] - h^(size:1)
  steps[size, 1L] <- steps[size, 1L] + max(0, 2 * h - 1)^size
  steps <- steps / factorial(pmax(0, lags))
  Reduce(function(state, i) steps %*% state * (i / n), seq_len(n), diag(size)[, k])[[k]]
}

.twoSampleGaps <- function(x, y) {
  m <- as.double(length(x))
  n <- as.double(length(y))
  if (n == 0) stop("not enough 'y' data", call. = FALSE)
  pooled <- sort(c(x, y))
  # Deals the pooled values to the samples at random, and collects the chance of reaching a gap of `d`.
  exactTail <- function(d, size, isTwoSided) {
    taken <- 0:m
    chances <- c(1, numeric(m))
    tail <- 0
    for (dealt in seq_along(pooled)) {
      toFirst <- chances * (m - taken) / (m + n - dealt + 1)
      chances <- chances - toFirst + c(0, toFirst[-(m + 1)])
      if (isTRUE(pooled[dealt] == pooled[dealt + 1L])) next
      isOut <- size(taken / m - (dealt - taken) / n) > d - 0.5 / (m * n)
      tail <- tail + sum(chances[isOut])
      chances[isOut] <- 0
    }
    tail
  }
  list(
    gaps = findInterval(pooled, x) / m - findInterval(pooled, y) / n, count = m * n / (m + n),
    isSmall = m * n < 10000, exactTail = exactTail, kind = "two-sample", rival = "that of y"
  )
}
