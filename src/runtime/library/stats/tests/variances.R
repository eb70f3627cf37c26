# Tests of the variances of normal samples.

.pooledVariance <- function(samples) weighted.mean(vapply(samples, var, 0), lengths(samples) - 1)

var.test <- function(x, ...) UseMethod("var.test")

var.test.default <- function(x, y, ratio = 1, alternative = c("two.sided", "less", "greater"),
                             conf.level = 0.95, ...) {
  alternative <- match.arg(alternative)
  name <- .dataName(substitute(x), substitute(y))
  spread <- function(sample) {
    if (inherits(sample, "lm")) return(c(sigma(sample)^2, sample$df.residual))
    c(var(sample[is.finite(sample)]), sum(is.finite(sample)) - 1)
  }
  spreads <- cbind(x = spread(x), y = spread(y))
  df <- unname(spreads[2L, ])
  if (any(df < 1)) stop(sprintf("not enough '%s' observations", colnames(spreads)[df < 1][[1L]]))
  estimate <- spreads[[1L, "x"]] / spreads[[1L, "y"]]
  below <- pf(estimate / ratio, df[[1L]], df[[2L]])
  .testResult(
    statistic = c(F = estimate / ratio), parameter = setNames(df, c("num df", "denom df")),
    p.value = .sidedPValue(alternative, below, 1 - below),
    conf.int = .confidenceInterval(alternative, conf.level, function(p) estimate * qf(p, df[[2L]], df[[1L]])),
    estimate = c("ratio of variances" = estimate), null.value = c("ratio of variances" = ratio),
    alternative = alternative, method = "F test to compare two variances", data.name = name
  )
}

var.test.formula <- function(formula, data, subset, na.action, ...) {
  .testOfFrame(var.test, .testFrame(match.call(), parent.frame()), ...)
}

bartlett.test <- function(x, ...) UseMethod("bartlett.test")

bartlett.test.default <- function(x, g, ...) {
  name <- if (is.list(x)) .dataName(substitute(x)) else .dataName(substitute(x), substitute(g))
  samples <- .severalSamples(x, g)
  df <- lengths(samples) - 1
  if (any(df < 1)) stop("there must be at least 2 observations in each group")
  evidence <- sum(df * log(.pooledVariance(samples) / vapply(samples, var, 0)))
  correction <- 1 + (sum(1 / df) - 1 / sum(df)) / (3 * (length(df) - 1))
  .chiSquaredResult(c("Bartlett's K-squared" = evidence / correction), length(df) - 1,
    data.name = name, method = "Bartlett test of homogeneity of variances"
  )
}

bartlett.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- .testFrame(match.call(), parent.frame())
  .namedByFrame(bartlett.test(.samplesInFrame(frame)), frame)
}
