# A missing value sends a whole vector the general way, which must agree with the loops for the usual cases.
agrees <- function(f, x, ...) {
  given <- lapply(list(...), function(each) if (length(each) > 1L) c(each, 1) else each)
  identical(f(x, ...), do.call(f, c(list(c(x, NA)), given))[seq_along(x)])
}
x <- c(seq(-9, 9, length.out = 118), -Inf, Inf)
counts <- 0:119 %% 12
shares <- 0:119 / 119
for (log in c(FALSE, TRUE)) {
  cat(
    agrees(dnorm, x, 1, 3, log = log), agrees(dnorm, 2, x, shares + 1, log = log),
    agrees(dbinom, counts, 11, shares, log = log), agrees(dpois, counts, shares + 2, log = log),
    agrees(dgamma, shares + 0.1, counts + 0.3, 2, log = log), agrees(plogis, x, 1, 2, log.p = log), "\n"
  )
}
print(dnorm(matrix(1:4, 2), c(a = 1), 2))
print(c(dgamma(2, 2.51), dgamma(2, 2.52), dgamma(2, 2.51), dpois(3, 0), dbinom(3, 2, 0.5)))
print(c(qt(0.9, 5), qt(0.9, 5), qt(0.9, 6), qt(0.9, 6, lower.tail = FALSE), qchisq(0.9, 6), qt(c(a = 0.9), 6)))
