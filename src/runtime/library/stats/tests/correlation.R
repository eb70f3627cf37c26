cor.test <- function(x, ...) UseMethod("cor.test")

cor.test.default <- function(x, y, alternative = c("two.sided", "less", "greater"),
                             method = c("pearson", "kendall", "spearman"), exact = NULL, conf.level = 0.95,
                             continuity = FALSE, ...) {
  alternative <- match.arg(alternative)
  method <- match.arg(method)
  name <- .dataName(substitute(x), substitute(y))
  if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
  if (!is.numeric(x)) stop("'x' must be a numeric vector")
  if (!is.numeric(y)) stop("'y' must be a numeric vector")
  isComplete <- complete.cases(x, y)
  x <- x[isComplete]
  y <- y[isComplete]
  n <- length(x)
  if (n < 2L + (method == "pearson")) stop("not enough finite observations")
  r <- cor(x, y, method = method)
  exact <- method != "pearson" && (exact %||% (method == "spearman" || n < 50L))
  if (exact && (anyDuplicated(x) || anyDuplicated(y))) {
    warning("Cannot compute exact p-value with ties")
    exact <- FALSE
  }
  found <- switch(method,
    pearson = .pearsonTest(r, n),
    kendall = .kendallTest(r, x, y, exact, continuity),
    spearman = .spearmanTest(r, n, exact, continuity)
  )
  result <- .testResult(
    statistic = found$statistic, parameter = found$parameter,
    p.value = .sidedPValue(alternative, found$below, found$above), estimate = setNames(r, found$symbol),
    null.value = setNames(0, if (method == "pearson") "correlation" else found$symbol),
    alternative = alternative, method = found$method, data.name = name
  )
  if (method == "pearson" && n > 3L) {
    limitsAt <- function(tails) tanh(atanh(r) + qnorm(tails) / sqrt(n - 3))
    result$conf.int <- .confidenceInterval(alternative, conf.level, limitsAt)
  }
  result
}

cor.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- .testFrame(match.call(), parent.frame())
  if (length(formula) != 2L || length(frame) != 2L) stop("'formula' missing or invalid")
  .namedByFrame(cor.test(frame[[1L]], frame[[2L]], ...), frame, " and ")
}

.pearsonTest <- function(r, n) {
  df <- n - 2L
  t <- sqrt(df) * r / sqrt(1 - r^2)
  list(
    statistic = c(t = t), parameter = c(df = df), below = pt(t, df), above = pt(-t, df), symbol = "cor",
    method = "Pearson's product-moment correlation"
  )
}

.tieSizes <- function(x) as.double(tabulate(match(x, unique(x))))

.kendallTest <- function(tau, x, y, exact, continuity) {
  n <- length(x)
  pairs <- n * (n - 1) / 2
  found <- list(symbol = "tau", method = "Kendall's rank correlation tau")
  if (exact) {
    concordant <- round((tau + 1) * pairs / 2)
    tails <- .exactTails(.inversionProbabilities(n), concordant)
    return(c(found, tails, list(statistic = c(T = concordant))))
  }
  moments <- function(t) c(sum(t * (t - 1)), sum(t * (t - 1) * (t - 2)), sum(t * (t - 1) * (2 * t + 5)))
  whole <- moments(n)
  inX <- moments(.tieSizes(x))
  inY <- moments(.tieSizes(y))
  score <- tau * sqrt((pairs - inX[[1L]] / 2) * (pairs - inY[[1L]] / 2))
  if (continuity) score <- score - sign(score)
  variance <- (whole - inX - inY)[[3L]] / 18 + sum((inX * inY / whole)[1:2] / c(2, 9), na.rm = TRUE)
  z <- score / sqrt(variance)
  c(found, list(statistic = c(z = z), below = pnorm(z), above = pnorm(-z)))
}

# The two tails that include `count`, from the probabilities of 0, 1, 2 and so on.
.exactTails <- function(probabilities, count) {
  counts <- seq_along(probabilities) - 1
  list(below = sum(probabilities[counts <= count]), above = sum(probabilities[counts >= count]))
}

.spearmanTest <- function(rho, n, exact, continuity) {
  middle <- (n^3 - n) / 6
  squares <- middle * (1 - rho)
  tails <- if (exact && n <= 9L) {
    rev(unlist(.exactTails(.rankDistanceProbabilities(n), round(squares))))
  } else if (exact && n < 1290L) {
    vapply(round(c(squares, 2 * middle - squares)), .rankDistanceTail, 0, n)
  } else {
    unlist(.pearsonTest(1 - squares / (middle + continuity), n)[c("below", "above")])
  }
  list(
    statistic = c(S = squares), below = tails[[1L]], above = tails[[2L]], symbol = "rho",
    method = "Spearman's rank correlation rho"
  )
}

# The distribution of the sum of squared differences of ranks, built up over the sets of ranks used so far.
.rankDistanceProbabilities <- function(n) {
  size <- (n^3 - n) / 3 + 1
  bits <- 2L^(seq_len(n) - 1L)
  counts <- matrix(0, size, 2^n)
  counts[1L, 1L] <- 1
  for (set in seq_len(2^n - 1)) {
    ranks <- which(bitwAnd(set, bits) > 0L)
    for (rank in ranks) {
      shifted <- c(numeric((rank - length(ranks))^2), counts[, set - bits[[rank]] + 1L])
      counts[, set + 1L] <- counts[, set + 1L] + shifted[seq_len(size)]
    }
  }
  counts[, 2^n] / factorial(n)
}

# The Edgeworth series of Best and Roberts (1975).
.rankDistanceTail <- function(s, n) {
  if (s <= 0) return(1)
  if (s > (n^3 - n) / 3) return(0)
  b <- 1 / n
  x <- (6 * (s - 1) * b / (n^2 - 1) - 1) * sqrt(n - 1)
  coefficients <- c(
    0.2274 + b * (0.2531 + 0.1745 * b), -0.0758 + b * (0.1033 + 0.3932 * b), -b * (0.0879 + 0.0151 * b),
    b * (0.0072 - 0.0831 * b), 0.0131 * b^2, -0.00046 * b^2
  )
  min(1, max(0, pnorm(-x) + x * b * sum(coefficients * x^(2 * 0:5)) / exp(x^2 / 2)))
}
