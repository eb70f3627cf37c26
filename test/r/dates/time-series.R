monthly <- ts(c(1:13, 20.5), start = c(2000, 3), frequency = 12)
monthly
ts(c(1.5, NA, 3), start = c(2000, 2), frequency = 4)
ts(1:3, end = 1990)
ts(1:3, frequency = 7)
ts(1:3, start = 1.5, deltat = 10)
ts(1:2, start = 1, end = 5)
ts(c("a", "b"))
c(start(monthly), end(monthly), frequency(monthly))
cycle(monthly)
time(window(monthly, c(2000, 11), c(2001, 2)))
window(monthly, start = c(2001, 3), end = c(2001, 6), extend = TRUE)
window(monthly, frequency = 4)
window(monthly, c(2000, 3), c(2000, 4)) <- 0
monthly[1:3]
diff(monthly, lag = 12)
aggregate.ts(ts(1:24, start = 2000, frequency = 12), nfrequency = 4, FUN = mean)
yearly <- ts(1:4, start = 2001)
yearly + lag(yearly, -1)
yearly * 2 > 4
cbind(yearly, before = lag(yearly))
ts.intersect(yearly, lag(yearly))
pair <- ts(cbind(a = 1:3, b = 4:6), start = 2000, frequency = 4)
pair
pair[, "b"]
pair[2, ]
pair * pair
diff(pair)
ts(matrix(1:4, 2), start = 2000, frequency = 12)
tryCatch(yearly[9] <- 1, error = conditionMessage)
tryCatch(window(yearly, 1990), warning = conditionMessage)

# The ends of a series keep their times.
quarterly <- ts(1:10, start = c(2000, 2), frequency = 4)
head(quarterly, 3)
tail(quarterly, -7)
tail(cbind(a = quarterly, b = -quarterly), 2)
head(cbind(a = quarterly, b = -quarterly), 2)
