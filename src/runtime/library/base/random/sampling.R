sample <- function(x, size, replace = FALSE, prob = NULL) {
  is_count <- length(x) == 1L && is.numeric(x) && is.finite(x) && x >= 1
  if (missing(size)) size <- if (is_count) x else length(x)
  if (is_count) {
    return(sample.int(x, size, replace, prob))
  }
  x[sample.int(length(x), size, replace, prob)]
}
