# Where the arguments of modelling functions are evaluated.
failure <- function(code) tryCatch(code, error = conditionMessage, warning = conditionMessage)
outside <- dist ~ speed
weigh <- function(formula) {
  w <- cars$speed
  coef(lm(formula, cars, weights = w))
}
failure(weigh(outside))
w <- rep(1, 50)
weigh(outside)
rehome <- function(formula) {
  w <- cars$speed
  environment(formula) <- environment()
  coef(lm(formula, cars, weights = w))
}
rehome(outside)
fitLocally <- function(rows) lm(dist ~ speed, rows, model = FALSE)
local <- fitLocally(cars[1:4, ])
failure(update(local, . ~ 1))
model.frame(local)
update(local, data = cars, subset = speed > 5, model = NULL, evaluate = FALSE)
lapply(list(outside), lm, data = cars)[[1]]$call
do.call("lm", list(outside, quote(cars)))
with(cars, lm(dist ~ speed))
failure(predict(lm(cars$dist ~ cars$speed), data.frame(speed = 1:2)))
failure(predict(lm(breaks ~ wool, warpbreaks), data.frame(wool = "C")))
failure(predict(local, data.frame(speed = "fast")))
failure(lm(y ~ x, data.frame(y = 1:3, x = "a")))
failure(lm(y ~ x, data.frame(y = 1:3, x = NA_real_)))
failure(lm(y ~ log(x), data.frame(y = 1:3, x = 0:2)))
failure(lm(dist ~ speed, cars, weights = -speed))
tryCatch(lm(dist ~ speed, cars, weights = 1:2), error = conditionCall)
failure(summary(lm(y ~ x, data.frame(y = 1:5, x = 2:6))))
failure(anova(lm(dist ~ 1, cars), local))
