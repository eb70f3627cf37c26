# Tests that use only the ranks of the data.

wilcox.test <- function(x, ...) UseMethod("wilcox.test")

wilcox.test.default <- function(x, y = NULL, alternative = c("two.sided", "less", "greater"), mu = 0,
                                paired = FALSE, exact = NULL, correct = TRUE, conf.int = FALSE,
                                conf.level = 0.95, tol.root = 1e-04, digits.rank = Inf, ...) {
  alternative <- match.arg(alternative)
  if (conf.int) .unsupported("argument 'conf.int' of 'wilcox.test'")
  name <- if (is.null(y)) .dataName(substitute(x)) else .dataName(substitute(x), substitute(y))
  if (!is.numeric(x)) stop("'x' must be numeric")
  if (!is.null(y) && !is.numeric(y)) stop("'y' must be numeric")
  subject <- if (is.null(y)) "location" else "location shift"
  if (paired) {
    if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
    x <- x - y
    y <- NULL
  }
  x <- x[!is.na(x)] - mu
  y <- y[!is.na(y)]
  if (length(x) == 0L) stop("not enough (non-missing) 'x' observations")
  ranked <- function(values) rank(if (is.finite(digits.rank)) signif(values, digits.rank) else values)
  exact <- exact %||% (max(length(x), length(y)) < 50L)
  found <- if (is.null(y)) .signedRanks(if (exact) x else x[x != 0], ranked) else .rankSum(x, y, ranked)
  excess <- unname(found$statistic) - found$mean
  allowance <- 0.5 * correct * switch(alternative, less = -1, greater = 1, sign(excess))
  z <- (excess - allowance) / sqrt(found$variance)
  tails <- if (exact) found$exactTails() else list(pnorm(z), pnorm(-z))
  manner <- if (exact) "exact test" else if (correct) "test with continuity correction" else "test"
  .testResult(
    statistic = found$statistic, parameter = NULL,
    p.value = .sidedPValue(alternative, tails[[1L]], tails[[2L]]), null.value = setNames(mu, subject),
    alternative = alternative, method = paste("Wilcoxon", found$kind, manner), data.name = name
  )
}

wilcox.test.formula <- function(formula, data, subset, na.action, ...) {
  .testOfFrame(wilcox.test, .testFrame(match.call(), parent.frame()), ...)
}

.tieCubes <- function(ranks) {
  sizes <- .tieSizes(ranks)
  sum(sizes^3 - sizes)
}

# Ties can give ranks that end in a half, and the exact distributions count in whole numbers.
.wholeScale <- function(ranks) if (all(ranks == trunc(ranks))) 1 else 2

.signedRanks <- function(x, ranked) {
  ranks <- ranked(abs(x))
  n <- as.double(length(x))
  statistic <- sum(ranks[x > 0])
  scale <- .wholeScale(ranks)
  list(
    kind = "signed rank", statistic = c(V = statistic), mean = n * (n + 1) / 4,
    variance = n * (n + 1) * (2 * n + 1) / 24 - .tieCubes(ranks) / 48,
    exactTails = function() .exactTails(.coinSumProbabilities(scale * ranks[x != 0]), scale * statistic)
  )
}

.rankSum <- function(x, y, ranked) {
  ranks <- ranked(c(x, y))
  m <- as.double(length(x))
  n <- as.double(length(y))
  total <- sum(ranks[seq_along(x)])
  scale <- .wholeScale(ranks)
  list(
    kind = "rank sum", statistic = c(W = total - m * (m + 1) / 2), mean = m * n / 2,
    variance = m * n / 12 * (m + n + 1 - .tieCubes(ranks) / ((m + n) * (m + n - 1))),
    exactTails = function() .exactTails(.subsetSumProbabilities(scale * ranks, m), scale * total)
  )
}

kruskal.test <- function(x, ...) UseMethod("kruskal.test")

kruskal.test.default <- function(x, g, ...) {
  name <- if (is.list(x)) .dataName(substitute(x)) else .dataName(substitute(x), substitute(g))
  samples <- .severalSamples(x, g)
  ranks <- rank(unlist(samples))
  between <- sum((ave(ranks, rep(seq_along(samples), lengths(samples))) - mean(ranks))^2)
  .chiSquaredResult(c("Kruskal-Wallis chi-squared" = between / var(ranks)), length(samples) - 1L,
    method = "Kruskal-Wallis rank sum test", data.name = name
  )
}

kruskal.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- .testFrame(match.call(), parent.frame())
  .namedByFrame(kruskal.test(.samplesInFrame(frame)), frame)
}
