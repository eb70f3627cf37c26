stem(faithful$eruptions)
stem(islands)
stem(mtcars$mpg, scale = 2)
stem(c(-2.3, -1, -0.2, 0, 0.4, 1.2, 3))
stem(c(rep(11, 30), 19), width = 20)

for (days in c(2, 9, 40, 100, 300, 400, 900, 4000, 30000)) {
  ticks <- pretty(as.Date("2021-04-16") + c(0, days))
  cat(format(ticks[1L]), ":", attr(ticks, "labels"), "\n")
}
for (seconds in c(7, 100, 3000, 40000, 200000)) {
  ticks <- pretty(as.POSIXct("2021-04-16 10:20:33", tz = "UTC") + c(0, seconds))
  cat(format(ticks[1L]), ":", attr(ticks, "labels"), "\n")
}
