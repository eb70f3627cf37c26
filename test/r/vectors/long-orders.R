# Long vectors are ordered by buckets. Each order must be sorted, and keep ties as they were.
check <- function(x, ...) {
  rows <- order(x, ...)
  sorted <- x[rows]
  cat(is.unsorted(sorted, na.rm = TRUE), sum(as.numeric(rows) * seq_along(rows)), "\n")
}

set.seed(3)
for (n in c(30, 300, 5000)) {
  check(runif(n))
  check(sample(50L, n, TRUE))
  check(sample(c(-0, 0, 1, NA), n, TRUE))
  check(c(Inf, rnorm(n), -Inf, Inf))
  check(sample(c(-Inf, Inf, 7), n, TRUE))
  check(10^runif(n, -300, 300) * sample(c(-1, 1), n, TRUE))
  check(c(1e308, -1e308, runif(n)))
  check(c(1e9, 1 + sample(n) * 1e-15))
  check(sample(5, n, TRUE) * 5e-324)
  check(sample(c(-2^31 + 1, 2^31 - 1, 0), n, TRUE))
  check(round(rnorm(n) * 1e12))
  check(sample(3, n, TRUE), -sample(4, n, TRUE), runif(n))
}
