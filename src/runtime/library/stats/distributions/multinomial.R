dmultinom <- function(x, size = NULL, prob, log = FALSE) {
  if (length(x) != length(prob)) stop("x[] and prob[] must be equal length vectors.")
  if (!all(is.finite(prob) & prob >= 0) || sum(prob) == 0) {
    stop("probabilities must be finite, non-negative and not all 0")
  }
  x <- round(x)
  if (any(x < 0)) stop("'x' must be non-negative")
  if (!is.null(size) && size != sum(x)) stop("size != sum(x), i.e. one is wrong")
  value <- lfactorial(sum(x)) + sum((x * base::log(prob / sum(prob)) - lfactorial(x))[x > 0])
  if (log) value else exp(value)
}
