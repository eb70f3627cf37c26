fails <- function(code) cat(tryCatch(code, condition = conditionMessage), "\n")

# A long run reaches the rare branches, and the draw after it shows that as many were used as in R.
check <- function(draws) {
  set.seed(20)
  values <- draws
  cat(typeof(values), format(values[1:3]), format(sum(as.double(values)), digits = 11), runif(1), "\n")
}
n <- 5000
check(runif(n, -1, 3))
check(rnorm(n, 1:2, 3))
check(rlnorm(n))
check(rexp(n, 3))
for (shape in c(0.3, 1, 5, 40)) check(rgamma(n, shape, 2))
for (shapes in list(c(0.5, 0.5), c(3, 0.7), c(2, 5), c(5, 2))) check(rbeta(n, shapes[1], shapes[2]))
for (size in c(1, 20, 200, 1e5)) check(rbinom(n, size, c(0.3, 0.8)))
for (mean in c(0.5, 9, 12, 1000)) check(rpois(n, mean))
check(rchisq(n, 3))
check(rt(n, 4))
check(rf(n, 3, 8))
check(rchisq(n, 3, ncp = 1.5))
check(rt(n, 4, ncp = 1))
check(rf(n, 3, 8, ncp = 2))
check(rbeta(n, 2, 3, ncp = 1))
check(rgeom(n, 0.2))
check(rnbinom(n, 3, 0.4))
check(rnbinom(n, 3, mu = 4))
check(rweibull(n, 2, 3))
check(rcauchy(n))
check(rlogis(n))
check(rmultinom(50, 30, c(1, 2, 3)) * 1:3)
check(sample(100)[1:50])
check(sample(1e5, 500, replace = TRUE))
check(sample(1e9, 50))
check(sample(1e12, 5))
check(sample(6, n, TRUE, prob = c(1, 2, 1, 2, 3, 1)))
check(sample(20, 10, prob = rep(1:4, 5)))
check(sample(300, n, TRUE, prob = 1:300))

set.seed(1)
.Random.seed[1:4]
saved <- .Random.seed
first <- runif(2)
.Random.seed <- saved
identical(first, runif(2))
sample(letters, 3)
suppressWarnings(set.seed(1, sample.kind = "Rounding"))
sample(5)
RNGkind()
fails(sample(3, 4))
fails(sample(3, 2, prob = c(1, 0, 0)))
fails(rnorm(1, sd = -1))
fails(runif(-1))
fails(set.seed(NA))
