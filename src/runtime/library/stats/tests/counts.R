# Tests of tables of counts.

# The table of two factors, or the matrix that was given.
.contingencyTable <- function(x, y, codes) {
  complain <- function(message) stop(simpleError(message, call))
  call <- sys.call(sys.parent())
  if (is.data.frame(x)) x <- as.matrix(x)
  if (!is.matrix(x) && !is.null(y)) {
    if (length(x) != length(y)) complain("'x' and 'y' must have the same length")
    isComplete <- complete.cases(x, y)
    labels <- vapply(codes, deparse1, "")
    x <- table(factor(x[isComplete]), factor(y[isComplete]), dnn = ifelse(nchar(labels) > 30L, "", labels))
    if (any(dim(x) < 2L)) complain("'x' and 'y' must have at least 2 levels")
  }
  if (anyNA(x) || any(x < 0)) complain("all entries of 'x' must be nonnegative and finite")
  x
}

chisq.test <- function(x, y = NULL, correct = TRUE, p = rep(1 / length(x), length(x)), rescale.p = FALSE,
                       simulate.p.value = FALSE, B = 2000) {
  if (simulate.p.value) .unsupported("argument 'simulate.p.value' of 'chisq.test'")
  codes <- c(list(substitute(x)), if (is.null(dim(x)) && !is.null(y)) list(substitute(y)))
  x <- .contingencyTable(x, y, codes)
  if (is.matrix(x) && min(dim(x)) == 1L) x <- as.vector(x)
  total <- sum(x)
  if (total == 0) stop("at least one entry of 'x' must be positive")
  if (is.matrix(x)) {
    expected <- `dimnames<-`(outer(rowSums(x), colSums(x)) / total, dimnames(x))
    variances <- expected * c(outer(1 - rowSums(x) / total, 1 - colSums(x) / total))
    df <- (nrow(x) - 1L) * (ncol(x) - 1L)
  } else {
    if (length(x) == 1L) stop("'x' must at least have 2 elements")
    if (length(x) != length(p)) stop("'x' and 'p' must have the same number of elements")
    if (any(p < 0)) stop("probabilities must be non-negative.")
    if (rescale.p) p <- p / sum(p)
    if (abs(sum(p) - 1) > sqrt(.Machine$double.eps)) stop("probabilities must sum to 1.")
    expected <- setNames(total * p, names(x))
    variances <- expected * (1 - p)
    df <- length(x) - 1
  }
  if (any(expected < 5)) warning("Chi-squared approximation may be incorrect")
  excess <- x - expected
  allowance <- if (correct && identical(dim(x), c(2L, 2L))) min(0.5, abs(excess)) else 0
  method <- if (is.matrix(x)) "Pearson's Chi-squared test" else "Chi-squared test for given probabilities"
  .chiSquaredResult(c("X-squared" = sum((abs(excess) - allowance)^2 / expected)), df,
    method = paste0(method, if (allowance > 0) " with Yates' continuity correction"),
    data.name = do.call(.dataName, codes, quote = TRUE), observed = x, expected = expected,
    residuals = excess / sqrt(expected), stdres = excess / sqrt(variances)
  )
}

mcnemar.test <- function(x, y = NULL, correct = TRUE) {
  codes <- c(list(substitute(x)), if (!is.matrix(x)) list(substitute(y)))
  x <- .contingencyTable(x, y, codes)
  if (NROW(x) < 2L || NROW(x) != NCOL(x)) stop("'x' must be square with at least two rows and columns")
  differences <- (x - t(x))[upper.tri(x)]
  isCorrected <- correct && nrow(x) == 2L && differences != 0
  statistic <- sum((abs(differences) - isCorrected)^2 / (x + t(x))[upper.tri(x)])
  .chiSquaredResult(c("McNemar's chi-squared" = statistic), choose(nrow(x), 2),
    method = paste0("McNemar's Chi-squared test", if (isCorrected) " with continuity correction"),
    data.name = do.call(.dataName, codes, quote = TRUE)
  )
}

# The total probability of the outcomes that are no likelier than the one seen.
.noLikelier <- function(probabilities, seen) min(1, sum(probabilities[probabilities <= seen * (1 + 1e-7)]))

fisher.test <- function(x, y = NULL, workspace = 2e5, hybrid = FALSE, hybridPars = NULL, control = list(),
                        or = 1, alternative = "two.sided", conf.int = TRUE, conf.level = 0.95,
                        simulate.p.value = FALSE, B = 2000) {
  codes <- c(list(substitute(x)), if (is.null(dim(x))) list(substitute(y)))
  x <- round(.contingencyTable(x, y, codes))
  if (!is.matrix(x)) stop("if 'x' is not a matrix, 'y' must be given")
  if (any(dim(x) < 2L)) stop("'x' must have at least 2 rows and columns")
  alternative <- match.arg(alternative, c("two.sided", "less", "greater"))
  found <- if (all(dim(x) == 2L)) {
    .oddsRatioTest(x, or, alternative, if (conf.int) conf.level)
  } else if (hybrid || simulate.p.value) {
    .unsupported("an approximate p-value from 'fisher.test'")
  } else {
    list(p.value = .exactTableTest(x))
  }
  described <- list(
    alternative = alternative, method = "Fisher's Exact Test for Count Data",
    data.name = do.call(.dataName, codes, quote = TRUE)
  )
  do.call(.testResult, c(found, described))
}

# Given the margins, the first cell has a non-central hypergeometric distribution.
.oddsRatioTest <- function(table, null, alternative, level) {
  seen <- table[[1L]]
  support <- seq(max(0, seen - table[[4L]]), seen + min(table[2:3]))
  central <- dhyper(support, sum(table[, 1L]), sum(table[, 2L]), sum(table[1L, ]), log = TRUE)
  probabilities <- function(ratio) {
    if (ratio %in% c(0, Inf)) return(as.double(support == range(support)[[1L + (ratio > 0)]]))
    logs <- central + log(ratio) * support
    proportions(exp(logs - max(logs)))
  }
  # The odds ratio at which the expectation of `values`, which do not fall along the support, is `target`.
  solve <- function(values, target) {
    excess <- function(ratio) sum(values * probabilities(ratio)) - target
    if (excess(0) >= 0) return(0)
    if (excess(Inf) <= 0) return(Inf)
    if (excess(1) >= 0) return(uniroot(excess, c(0, 1))$root)
    1 / uniroot(function(inverse) excess(1 / inverse), c(.Machine$double.eps, 1))$root
  }
  limitsAt <- function(p) {
    c(solve(support >= seen, p[[1L]]), if (seen < max(support)) solve(support > seen, p[[2L]]) else Inf)
  }
  underNull <- probabilities(null)
  .withoutNulls(list(
    p.value = switch(alternative,
      less = sum(underNull[support <= seen]),
      greater = sum(underNull[support >= seen]),
      .noLikelier(underNull, underNull[support == seen])
    ),
    conf.int = if (!is.null(level)) .confidenceInterval(alternative, level, limitsAt),
    estimate = c("odds ratio" = solve(support, seen)), null.value = c("odds ratio" = null)
  ))
}

# Goes through the tables with the margins of `table`, a cell at a time, merging those that leave the same
# totals to fill and have the same probability so far.
.exactTableTest <- function(table) {
  if (nrow(table) > ncol(table)) table <- t(table)
  left <- t(rowSums(table))
  cost <- 0
  ways <- 1
  for (total in colSums(table)) {
    toPlace <- rep(total, length(cost))
    for (i in seq_len(ncol(left))) {
      least <- pmax(0, toPlace - rowSums(left[, -seq_len(i), drop = FALSE]))
      choices <- pmin(toPlace, left[, i]) - least + 1
      if (sum(choices) > 5e6) .unsupported("'fisher.test' of a table this large")
      from <- rep(seq_along(cost), choices)
      cell <- sequence(choices, least)
      left <- left[from, , drop = FALSE]
      left[, i] <- left[, i] - cell
      toPlace <- toPlace[from] - cell
      cost <- cost[from] + lfactorial(cell)
      ways <- ways[from]
    }
    keys <- do.call(paste, c(as.data.frame(left), list(round(cost, 9L))))
    isFirst <- !duplicated(keys)
    ways <- c(rowsum(ways, keys, reorder = FALSE))
    left <- left[isFirst, , drop = FALSE]
    cost <- cost[isFirst]
  }
  shares <- proportions(ways * exp(min(cost) - cost))
  sum(shares[cost >= sum(lfactorial(table)) - 1e-7])
}
