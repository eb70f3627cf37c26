# An additive model and a mixed model are fitted, summarised and used to predict.
suppressPackageStartupMessages({
  library(mgcv)
  library(nlme)
})
set.seed(5)
n <- 20000
pupils <- data.frame(school = factor(sample(200, n, replace = TRUE)), age = runif(n, 6, 16), hours = rexp(n, 0.5))
pupils$score <- with(pupils, 40 + 8 * sqrt(age) + 5 * sin(hours) + rnorm(200, sd = 3)[school] + rnorm(n, sd = 6))
is_training <- seq_len(n) <= 0.8 * n

additive <- gam(score ~ s(age) + s(hours), data = pupils[is_training, ], method = "REML")
print(round(summary(additive)$s.table, 2))

mixed <- lme(score ~ age + hours, random = ~ 1 | school, data = pupils[is_training, ])
print(round(summary(mixed)$tTable, 3))

held_out <- pupils[!is_training, ]
for (fit in list(additive, mixed)) {
  error <- held_out$score - predict(fit, held_out)
  cat(class(fit)[1], round(sqrt(mean(error^2)), 3), "\n")
}
