# Analyses a drug trial with a bootstrap, a randomisation test and repeated cross-validation.
set.seed(303)
n <- 300
trial <- data.frame(
  arm = factor(sample(c("placebo", "drug"), n, replace = TRUE), levels = c("placebo", "drug")),
  site = factor(sample(c("Leeds", "Lyon", "Graz"), n, replace = TRUE)),
  age = round(rnorm(n, 58, 9)),
  baseline = rnorm(n, 150, 12)
)
trial$change <- with(trial, -3 * (arm == "drug") - 0.3 * (baseline - 150) + 0.1 * age + rnorm(n, 0, 8))
trial$relapse <- rbinom(n, 1, with(trial, plogis(-4 + 0.06 * age - 0.8 * (arm == "drug"))))
resamples <- 700

adjusted_effect <- function(data) {
  coef(lm(change ~ arm + baseline + age + site, data = data))[["armdrug"]]
}

by_arm <- split(seq_len(n), trial$arm)
effects <- replicate(resamples, {
  rows <- unlist(lapply(by_arm, sample, replace = TRUE))
  adjusted_effect(trial[rows, ])
})
interval <- quantile(effects, c(0.025, 0.975))
cat(sprintf("Effect %.3f, bootstrap interval %.3f to %.3f\n", adjusted_effect(trial), interval[1], interval[2]))

observed <- t.test(change ~ arm, data = trial)$statistic
shuffled <- numeric(resamples)
for (i in seq_len(resamples)) {
  relabelled <- transform(trial, arm = sample(arm))
  shuffled[i] <- t.test(change ~ arm, data = relabelled)$statistic
}
cat(sprintf("t = %.3f, randomisation p = %.4f\n", observed, mean(abs(c(observed, shuffled)) >= abs(observed))))

cross_validate <- function(formula, folds = 10) {
  fold <- sample(rep(seq_len(folds), length.out = n))
  risk <- numeric(n)
  for (k in seq_len(folds)) {
    fit <- glm(formula, family = binomial, data = trial[fold != k, ])
    risk[fold == k] <- predict(fit, newdata = trial[fold == k, ], type = "response")
  }
  mean((risk - trial$relapse)^2)
}

models <- list(arm = relapse ~ arm, age = relapse ~ arm + age, full = relapse ~ arm * age + site + baseline)
brier <- sapply(models, function(formula) mean(replicate(resamples %/% 100, cross_validate(formula))))
print(round(brier, 4))
cat("Best model:", names(which.min(brier)), "\n")
