p.adjust.methods <- c("holm", "hochberg", "hommel", "bonferroni", "BH", "BY", "fdr", "none")

p.adjust <- function(p, method = p.adjust.methods, n = length(p)) {
  method <- match.arg(method)
  all <- setNames(as.numeric(p), names(p))
  p <- all[!is.na(all)]
  stopifnot(n >= length(p))
  if (n <= 1L) return(all)
  ascending <- order(p)
  sorted <- p[ascending]
  rank <- seq_along(p)
  stepUp <- function(values) rev(cummin(rev(values)))
  p[ascending] <- pmin(1, switch(method,
    bonferroni = n * sorted,
    holm = cummax((n + 1L - rank) * sorted),
    hochberg = stepUp((n + 1L - rank) * sorted),
    hommel = .hommelAdjusted(c(sorted, rep(1, n - length(p))))[rank],
    BH = , fdr = stepUp(n / rank * sorted),
    BY = stepUp(sum(1 / seq_len(n)) * n / rank * sorted),
    none = sorted
  ))
  replace(all, !is.na(all), p)
}

# The largest Simes p-value of any set that holds each hypothesis (Wright, 1992).
.hommelAdjusted <- function(sorted) {
  n <- length(sorted)
  adjusted <- sorted
  for (size in 2:n) {
    others <- min(size * sorted[(n - size + 2L):n] / 2:size)
    adjusted <- pmax(adjusted, pmin(size * pmin(sorted, sorted[[n - size + 1L]]), others))
  }
  adjusted
}

pairwise.table <- function(compare.levels, level.names, p.adjust.method) {
  count <- length(level.names)
  p <- matrix(NA_real_, count, count, dimnames = list(level.names, level.names))
  isPair <- lower.tri(p)
  p[isPair] <- p.adjust(mapply(compare.levels, row(p)[isPair], col(p)[isPair]), p.adjust.method)
  p[-1L, -count, drop = FALSE]
}

.pairwiseResult <- function(samples, compare, adjustment, method, name) {
  p <- pairwise.table(function(i, j) compare(samples[[i]], samples[[j]]), names(samples), adjustment)
  parts <- list(method = method, data.name = name, p.value = p, p.adjust.method = adjustment)
  structure(parts, class = "pairwise.htest")
}

pairwise.t.test <- function(x, g, p.adjust.method = p.adjust.methods, pool.sd = !paired, paired = FALSE,
                            alternative = c("two.sided", "less", "greater"), ...) {
  if (paired && pool.sd) stop("pooling of SD is incompatible with paired tests")
  alternative <- match.arg(alternative)
  samples <- if (pool.sd) .severalSamples(x, g) else split(x, factor(g))
  variance <- if (pool.sd) .pooledVariance(samples)
  compare <- function(a, b) {
    if (!pool.sd) return(t.test(a, b, paired = paired, alternative = alternative, ...)$p.value)
    t <- (mean(a) - mean(b)) / sqrt(variance * (1 / length(a) + 1 / length(b)))
    .tPValue(t, sum(lengths(samples) - 1), alternative)
  }
  method <- if (paired) "paired t tests" else paste0("t tests with ", if (!pool.sd) "non-", "pooled SD")
  name <- .dataName(substitute(x), substitute(g))
  .pairwiseResult(samples, compare, match.arg(p.adjust.method), method, name)
}

# The pairs that were not compared are shown as dashes.
.pairCells <- function(p, digits) {
  array(format.pval(c(p), digits, na.form = "-"), dim(p), dimnames(p))
}

print.pairwise.htest <- function(x, digits = max(1L, getOption("digits") - 5L), ...) {
  writeLines(sprintf("\n\tPairwise comparisons using %s \n\ndata:  %s \n", x$method, x$data.name))
  print(noquote(.pairCells(x$p.value, digits)), ...)
  writeLines(sprintf("\nP value adjustment method: %s ", x$p.adjust.method))
  invisible(x)
}
