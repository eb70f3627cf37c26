jitter <- function(x, factor = 1, amount = NULL) {
  if (length(x) == 0L) return(x)
  if (!is.numeric(x)) stop("'x' must be numeric")
  limits <- range(x[is.finite(x)])
  span <- c(diff(limits), abs(limits[1L]), 1)
  span <- span[span != 0][1L]
  if (is.null(amount)) {
    amount <- factor / 5 * .smallestGap(x, span)
  } else if (amount == 0) {
    amount <- factor * span / 50
  }
  x + stats::runif(length(x), -amount, amount)
}

# The least distance between values that differ by more than fuzz.
.smallestGap <- function(x, span) {
  distinct <- unique(sort(round(x, 3 - floor(log10(span)))))
  if (length(distinct) > 1L) return(min(diff(distinct)))
  abs(if (distinct != 0) distinct else span) / 10
}
