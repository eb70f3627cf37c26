# Tests of the means of normal samples.

t.test <- function(x, ...) UseMethod("t.test")

t.test.default <- function(x, y = NULL, alternative = c("two.sided", "less", "greater"), mu = 0,
                           paired = FALSE, var.equal = FALSE, conf.level = 0.95, ...) {
  alternative <- match.arg(alternative)
  if (length(mu) != 1L || is.na(mu)) stop("'mu' must be a single number")
  name <- if (is.null(y)) .dataName(substitute(x)) else .dataName(substitute(x), substitute(y))
  if (paired) {
    if (is.null(y)) stop("'y' is missing for paired test")
    isComplete <- complete.cases(x, y)
    x <- x[isComplete] - y[isComplete]
    y <- NULL
  }
  x <- x[!is.na(x)]
  y <- y[!is.na(y)]
  if (length(x) < 2L - (var.equal && !is.null(y))) stop("not enough 'x' observations")
  if (!is.null(y) && length(y) < 2L - var.equal) stop("not enough 'y' observations")
  found <- if (is.null(y)) .oneMean(x, paired) else .twoMeans(x, y, var.equal)
  if (found$error < 10 * .Machine$double.eps * max(abs(found$estimate))) stop("data are essentially constant")
  t <- (found$effect - mu) / found$error
  .testResult(
    statistic = c(t = t), parameter = c(df = found$df), p.value = .tPValue(t, found$df, alternative),
    conf.int = .confidenceInterval(alternative, conf.level, function(tails) {
      found$effect + qt(tails, found$df) * found$error
    }),
    estimate = found$estimate, null.value = setNames(mu, found$subject), stderr = found$error,
    alternative = alternative, method = found$method, data.name = name
  )
}

.oneMean <- function(x, paired) {
  centre <- mean(x)
  list(
    effect = centre, error = sqrt(var(c(x)) / length(x)), df = length(x) - 1,
    estimate = setNames(centre, if (paired) "mean difference" else "mean of x"),
    subject = if (paired) "mean difference" else "mean",
    method = if (paired) "Paired t-test" else "One Sample t-test"
  )
}

.twoMeans <- function(x, y, var.equal) {
  counts <- c(length(x), length(y))
  variances <- c(var(c(x)), var(c(y)))
  df <- sum(counts) - 2
  if (var.equal) variances <- sum(((counts - 1) * variances)[counts > 1L]) / df
  shares <- variances / counts
  list(
    effect = mean(x) - mean(y), error = sqrt(sum(shares)),
    df = if (var.equal) df else sum(shares)^2 / sum(shares^2 / (counts - 1)),
    estimate = c("mean of x" = mean(x), "mean of y" = mean(y)), subject = "difference in means",
    method = paste(if (!var.equal) "Welch", "Two Sample t-test")
  )
}

t.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- .testFrame(match.call(), parent.frame())
  result <- .testOfFrame(t.test, frame, ...)
  if (length(frame) > 1L) {
    groups <- paste("group", levels(factor(frame[[2L]])))
    names(result$estimate) <- paste("mean in", groups)
    names(result$null.value) <- paste("difference in means between", groups[[1L]], "and", groups[[2L]])
  }
  result
}

oneway.test <- function(formula, data, subset, na.action, var.equal = FALSE) {
  frame <- .testFrame(match.call(), parent.frame())
  samples <- .samplesInFrame(frame)
  counts <- lengths(samples)
  if (any(counts < 2L)) stop("not enough observations")
  k <- length(samples)
  means <- vapply(samples, mean, 0)
  variances <- vapply(samples, var, 0)
  weights <- counts / if (var.equal) .pooledVariance(samples) else variances
  imbalance <- if (var.equal) 0 else sum((1 - weights / sum(weights))^2 / (counts - 1)) / (k^2 - 1)
  between <- sum(weights * (means - weighted.mean(means, weights))^2) / (k - 1)
  ratio <- between / (1 + 2 * (k - 2) * imbalance)
  df <- c("num df" = k - 1, "denom df" = if (var.equal) sum(counts) - k else 1 / (3 * imbalance))
  .testResult(
    statistic = c(F = ratio), parameter = df, p.value = pf(ratio, df[[1L]], df[[2L]], lower.tail = FALSE),
    method = paste0("One-way analysis of means", if (!var.equal) " (not assuming equal variances)"),
    data.name = paste(names(frame), collapse = " and ")
  )
}
