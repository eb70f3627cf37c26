binom.test <- function(x, n, p = 0.5, alternative = c("two.sided", "less", "greater"), conf.level = 0.95) {
  alternative <- match.arg(alternative)
  name <- if (length(x) == 2L) .dataName(substitute(x)) else .dataName(substitute(x), substitute(n))
  if (anyNA(x) || any(x < 0 | abs(x - round(x)) > 1e-7)) stop("'x' must be nonnegative and integer")
  if (!length(x) %in% 1:2) stop("incorrect length of 'x'")
  if (length(x) == 2L) n <- sum(x)
  x <- round(x[[1L]])
  if (length(n) != 1L || n < max(1, x)) stop("'n' must be a positive integer >= 'x'")
  if (length(p) != 1L || !isTRUE(p >= 0 && p <= 1)) stop("'p' must be a single number between 0 and 1")
  .testResult(
    statistic = c("number of successes" = x), parameter = c("number of trials" = n),
    p.value = switch(alternative,
      less = pbinom(x, n, p),
      greater = pbinom(x - 1, n, p, lower.tail = FALSE),
      .noLikelier(dbinom(0:n, n, p), dbinom(x, n, p))
    ),
    conf.int = .confidenceInterval(alternative, conf.level, function(at) qbeta(at, x + 0:1, n - x + 1:0)),
    estimate = c("probability of success" = x / n), null.value = c("probability of success" = p),
    alternative = alternative, method = "Exact binomial test", data.name = name
  )
}

prop.test <- function(x, n, p = NULL, alternative = c("two.sided", "less", "greater"), conf.level = 0.95,
                      correct = TRUE) {
  name <- deparse1(substitute(x))
  nullName <- if (is.null(p)) "0.5" else deparse1(substitute(p))
  if (!is.matrix(x) && !(is.table(x) && missing(n))) name <- paste(name, "out of", deparse1(substitute(n)))
  if (is.matrix(x) || missing(n)) {
    if (NCOL(rbind(x)) != 2L) stop("'x' must have 2 columns")
    n <- rowSums(rbind(x))
    x <- rbind(x)[, 1L]
  }
  if (length(x) != length(n)) stop("'x' and 'n' must have the same length")
  if (any(n <= 0)) stop("elements of 'n' must be positive")
  if (any(x < 0)) stop("elements of 'x' must be nonnegative")
  if (any(x > n)) stop("elements of 'x' must not be greater than those of 'n'")
  k <- length(x)
  if (k == 1L) p <- p %||% 0.5
  if (!is.null(p)) {
    if (length(p) != k) stop("'p' must have the same length as 'x' and 'n'")
    if (any(p <= 0 | p >= 1)) stop("elements of 'p' must be in (0,1)")
    name <- paste0(name, ", null ", ngettext(k, "probability ", "probabilities "), nullName)
  }
  df <- k - as.double(is.null(p))
  alternative <- if (df == 1) match.arg(alternative) else "two.sided"
  estimate <- setNames(as.vector(x / n), if (k == 1L) "p" else paste("prop", seq_len(k)))
  excess <- as.vector(x - n * (p %||% (sum(x) / sum(n))))
  expected <- cbind(x - excess, n - x + excess)
  if (any(expected < 5)) warning("Chi-squared approximation may be incorrect")
  allowance <- if (correct && k <= 2L) min(0.5, if (df == 1) abs(excess)) else 0
  statistic <- sum((abs(excess) - allowance)^2 / expected)
  z <- sign(excess[[1L]]) * sqrt(statistic)
  subject <- if (is.null(p)) "test for equality of proportions" else "test for given proportions"
  if (k == 1L) subject <- "proportions test"
  correction <- paste(if (allowance > 0) "with" else "without", "continuity correction")
  limitsAt <- function(tails) .proportionLimits(unname(estimate), as.vector(n), allowance, qnorm(tails))
  .testResult(
    statistic = c("X-squared" = statistic), parameter = c(df = df),
    p.value = switch(alternative,
      less = pnorm(z),
      greater = pnorm(-z),
      pchisq(statistic, df, lower.tail = FALSE)
    ),
    estimate = estimate, null.value = if (!is.null(p)) setNames(p, names(estimate)),
    conf.int = if (df == 1) .confidenceInterval(alternative, conf.level, limitsAt), alternative = alternative,
    method = paste0(k, "-sample ", subject, " ", correction), data.name = name
  )
}

# Wilson's limits for one proportion, and Wald's for the difference of two.
.proportionLimits <- function(p, n, allowance, z) {
  widening <- c(-1, 1) * allowance * sum(1 / n)
  if (length(p) == 2L) return(pmin(1, pmax(-1, -diff(p) + widening + z * sqrt(sum(p * (1 - p) / n)))))
  p <- pmin(1, pmax(0, p + widening))
  limits <- (p + z^2 / (2 * n) + z * sqrt(p * (1 - p) / n + z^2 / (4 * n^2))) / (1 + z^2 / n)
  ifelse(is.infinite(z) | p == 0:1, 0:1, limits)
}
