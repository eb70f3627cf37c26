try_ <- function(expr) {
  tryCatch(print(expr), condition = function(e) cat(class(e)[2L], conditionMessage(e), "\n"))
}
window <- function(drawing) {
  drawing
  cat(format(par("usr")), "|", par("xaxp"), "|", par("yaxp"), "\n")
}
pdf(NULL)

window(plot(1:10))
window(plot(0, 0))
window(plot(5, -3))
window(plot(c(0.013, 0.87), c(-1200, 34000)))
window(plot(1:3, xlim = c(10, 0), yaxs = "i"))
window(plot(cars, asp = 1))
window(plot(dist ~ speed, cars, subset = speed > 10, col = speed))
window(plot(len ~ supp, ToothGrowth))
window(plot(~ speed + dist, cars))
window(plot(factor(c("a", "b", "a"))))
window(plot(table(c(1, 1, 4))))
window(plot(AirPassengers))
window(plot(ecdf(c(1, 2, 2, 5))))
window(plot(sin, -pi, pi))
window(plot(complex(real = 1:3, imaginary = c(2, 8, 4))))
window(plot(as.Date("2020-01-01") + 0:99, 1:100))
window(matplot(1:3, cbind(1:3, 4:6), type = "l"))
window(image(volcano))
window(contour(volcano))
window(pie(1:3))
window(stripchart(len ~ dose, ToothGrowth))
window(plot(NULL, xlim = 0:1, ylim = 0:1))
for (top in c(3, 8, 30, 900, 2e4, 1e12)) {
  window(plot(c(1.5, top), log = "y"))
  print(axTicks(2))
  print(axis(2))
}
axisTicks(c(0, 3), TRUE)
axisTicks(c(-3, 17), FALSE)

plot(1:10, panel.first = cat("first", par("usr"), "\n"), panel.last = cat("last\n"))
print(axis(1, at = c(3, 1, 20), labels = c("c", "a", "t")))
print(axis(4))
grid()
grid(3, NA)
for (call in expression(plot(1), lines(1), points(1), abline(h = 1), text(1, 1, "a"), title("a"), box(), rug(1),
  mtext("a"), segments(0, 0, 1, 1), arrows(0, 0, 1, 1), rect(0, 0, 1, 1), polygon(1:3), matplot(1:2), pie(1),
  pairs(cars), plot(cars), plot(Nile), plot(dist ~ speed, cars), plot.new(), plot.window(0:1, 0:1))) {
  result <- withVisible(eval(call))
  cat(deparse(call), is.null(result$value), result$visible, "\n")
}

str(curve(x^2, 0, 2, n = 3))
str(curve(sqrt, add = TRUE, n = 3))
str(curve(t + 1, xname = "t", n = 2))
str(curve(log, 1, 100, n = 3, log = "x"))
str(plot(exp, xlim = c(1, 2), n = 2))
try_(curve(y^2))
try_(curve(sum(x)))

str(xy.coords(c(3, 1), NULL, "label"))
str(xy.coords(cars[1:2, ]))
str(xy.coords(cbind(1:2, 3:4), NULL, "m"))
str(xy.coords(list(x = 1, y = 2), NULL, "l"))
str(xy.coords(1:4, 1:2, recycle = TRUE))
str(xy.coords(ts(1:2, start = 2000)))
extendrange(1:3)
n2mfrow(5)
n2mfrow(14)

try_(plot(1:3, 1:2))
try_(plot(list(a = 1)))
try_(suppressWarnings(plot(NA, NA)))
try_(plot(1, xlim = 1))
try_(plot(-1:1, log = "y"))
try_(plot(1, type = "q"))
try_(plot(1, col = "nonsense"))
try_(plot(1, nonsense = 1))
try_(axis(1, at = 1:2, labels = "a"))
try_(text(1, 1, character()))
try_(abline(NA, 1))
try_(arrows(1, 1, 1, 1))
try_(segments(1, 1, numeric(), 1))
