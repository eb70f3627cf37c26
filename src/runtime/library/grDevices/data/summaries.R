# The statistics behind histograms and box plots.

nclass.Sturges <- function(x) ceiling(log2(length(x)) + 1)

.classCount <- function(x, width) if (width > 0) max(1, ceiling(diff(range(x)) / width)) else 1L

nclass.scott <- function(x) .classCount(x, 3.5 * sqrt(stats::var(x)) * length(x)^(-1 / 3))

nclass.FD <- function(x, digits = 5) {
  rounded <- signif(x, digits)
  spread <- 2 * stats::IQR(rounded)
  # Where the quartiles coincide, quantiles further out stand in for them.
  tail <- 1 / 8
  while (spread == 0 && tail >= 1 / 512) {
    spread <- diff(stats::quantile(rounded, c(tail, 1 - tail), names = FALSE)) / (1 - 2 * tail)
    tail <- tail / 2
  }
  if (spread == 0) spread <- 3.5 * sqrt(stats::var(x))
  .classCount(x, spread * length(x)^(-1 / 3))
}

boxplot.stats <- function(x, coef = 1.5, do.conf = TRUE, do.out = TRUE) {
  if (coef < 0) stop("'coef' must not be negative")
  x <- x[!is.na(x)]
  stats <- stats::fivenum(x)
  spread <- diff(stats[c(2L, 4L)])
  isOut <- if (coef == 0) {
    logical(length(x))
  } else if (is.na(spread)) {
    !is.finite(x)
  } else {
    x < stats[2L] - coef * spread | x > stats[4L] + coef * spread
  }
  if (any(isOut)) stats[c(1L, 5L)] <- range(x[!isOut])
  list(
    stats = stats,
    n = length(x),
    conf = if (do.conf) stats[3L] + c(-1.58, 1.58) * spread / sqrt(length(x)),
    out = if (do.out && coef > 0) x[isOut] else numeric()
  )
}
