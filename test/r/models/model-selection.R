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
