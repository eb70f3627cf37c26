fit <- lsfit(cars$speed, cars$dist)
fit$coefficients
str(fit)
lsfit(mtcars[c("wt", "hp")], mtcars$mpg, intercept = FALSE)$coefficients
