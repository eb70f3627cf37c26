families <- list(
  norm = list(1, 2), lnorm = list(0.5, 2), logis = list(1, 2), cauchy = list(1, 2), unif = list(-1, 4),
  exp = list(2), weibull = list(1.5, 2), chisq = list(3), chisq = list(3, ncp = 2), beta = list(2.5, 7),
  beta = list(0.5, 1, 3), t = list(5), t = list(8, ncp = 1), f = list(3, 12), t = list(Inf),
  f = list(4, 9, 2), gamma = list(2.5, 3), gamma = list(9e4, scale = 2e-5), binom = list(20, 0.3),
  pois = list(4.5), geom = list(0.2), hyper = list(10, 7, 8), nbinom = list(2.5, 0.4),
  nbinom = list(3, mu = 6)
)
for (i in seq_along(families)) {
  show <- function(kind, x, ...) {
    values <- suppressWarnings(do.call(paste0(kind, names(families)[[i]]), c(list(x), families[[i]], ...)))
    cat(kind, names(families)[[i]], values, "\n")
  }
  show("d", c(-1, 0, 0.4, 2, 7))
  show("d", c(0.25, 3), log = TRUE)
  show("p", c(-Inf, 0, 0.4, 1.81, 7, Inf))
  show("p", c(0.3, 6), lower.tail = FALSE, log.p = TRUE)
  show("q", c(0, 0.001, 0.5, 0.975, 1, 2))
  show("q", -4, lower.tail = FALSE, log.p = TRUE)
}
c(pnorm(-50, log.p = TRUE), qnorm(-500, log.p = TRUE), pt(-1e200, 2, log.p = TRUE), qt(1e-40, 3))
c(pchisq(5000, 3, lower.tail = FALSE, log.p = TRUE), pbinom(4e8, 1e9, 0.4), qgamma(0.01, 0.02))
all(qbinom(pbinom(0:25, 30, 0.4), 30, 0.4) == 0:25, qpois(ppois(0:20, 5), 5) == 0:20)
dnorm(c(a = 0, b = NA, c = NaN), sd = 1:3)
pexp(matrix(1:4, 2))
tryCatch(dpois(1.5, 2), warning = conditionMessage)
tryCatch(pnorm(1, sd = -1), warning = conditionMessage)
tryCatch(pnorm("a"), error = conditionMessage)

# A large non-centrality takes the normal approximation.
pt(c(-Inf, 30, 40, 50, Inf), 10, ncp = 40)
pt(c(-50, -40), 10, ncp = -40, lower.tail = FALSE, log.p = TRUE)
c(qt(0.3, 10, ncp = 50), dt(45, 10, ncp = 50), pt(2, 5e5, ncp = 1))
