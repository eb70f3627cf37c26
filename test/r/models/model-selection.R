layout <- aov(breaks ~ wool * tension, warpbreaks)
layout
summary(layout)
TukeyHSD(layout, "tension", ordered = TRUE)
TukeyHSD(aov(mpg ~ factor(cyl) + factor(am), mtcars), conf.level = 0.9)
summary(aov(Ozone ~ factor(Month), airquality))
signif(c(ptukey(c(1, 3.5), 4, c(3, 200)), qtukey(0.95, 3, 10)), 6)
full <- lm(mpg ~ wt * qsec + hp + drat, mtcars)
drop1(full, test = "F")
drop1(full, ~ hp + drat, test = "Chisq")
add1(lm(mpg ~ wt, mtcars), ~ . + hp * qsec, test = "F")
logistic <- glm(am ~ wt + hp, binomial, mtcars)
drop1(logistic, test = "Chisq")
add1(logistic, ~ . + drat)
chosen <- step(full)
chosen
chosen$anova
step(lm(mpg ~ 1, mtcars), ~ wt + hp + qsec)$call
formula(step(logistic, k = 10, trace = 0))
plots <- data.frame(y = sin(1:24) + 1:24 / 10, block = gl(6, 4), dose = gl(2, 12), time = gl(4, 1, 24))
strata <- aov(y ~ dose * time + Error(block), plots)
strata
summary(strata)
summary(aov(y ~ time + Error(block / time), plots))
