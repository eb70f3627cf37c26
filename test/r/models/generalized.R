failure <- function(code) tryCatch(code, error = conditionMessage, warning = conditionMessage)
fromCoefficients <- function(fit) {
  lines <- capture.output(summary(fit))
  writeLines(lines[grep("^Coefficients", lines):length(lines)])
}
logistic <- glm(am ~ wt + hp, binomial, mtcars)
logistic
fromCoefficients(logistic)
anova(logistic, test = "Chisq")
anova(update(logistic, . ~ wt), logistic, test = "LRT")
predict(logistic, data.frame(wt = 2:3, hp = 100), type = "response", se.fit = TRUE)
sapply(c("deviance", "pearson", "working", "response"), function(type) residuals(logistic, type)[1:2])
c(logLik(logistic), AIC(logistic), BIC(logistic), nobs(logistic))
confint.default(logistic)
head(cbind(hatvalues(logistic), rstandard(logistic), rstudent(logistic), cooks.distance(logistic)), 3)
counts <- glm(breaks ~ wool + tension + offset(log(seq_along(breaks))), "poisson", warpbreaks)
fromCoefficients(counts)
fromCoefficients(update(counts, family = quasipoisson))
doses <- data.frame(dose = 1:5, dead = c(1, 4, 9, 13, 18))
glm(cbind(dead, 20 - dead) ~ dose, binomial(probit), doses)
glm(dead / 20 ~ dose, binomial("cloglog"), doses, weights = rep(20, 5))
glm(supp ~ len, binomial, ToothGrowth)
skewed <- glm(Ozone ~ Temp, Gamma(log), airquality)
fromCoefficients(skewed)
anova(glm(mpg ~ wt + qsec, data = mtcars), test = "F")
glm(mpg ~ wt, inverse.gaussian, mtcars)
poisson()
failure(glm(mpg ~ wt, binomial, mtcars))
failure(glm(I(wt > 3) ~ wt, binomial, mtcars))
failure(glm(-mpg ~ wt, poisson, mtcars))

# Influence rests on the working residuals, and on a scale of one where the family fixes it.
for (family in list(poisson(), quasipoisson(), Gamma())) {
  swayed <- glm(carb ~ wt, family, mtcars)
  measures <- cbind(
    weighted = weighted.residuals(swayed), deviance = rstandard(swayed, type = "deviance"),
    student = rstudent(swayed), dffits = dffits(swayed), dfbetas = dfbetas(swayed)[, "wt"]
  )
  print(head(measures, 2), digits = 5)
}
names(influence(swayed))
