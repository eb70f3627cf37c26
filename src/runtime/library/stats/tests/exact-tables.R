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
