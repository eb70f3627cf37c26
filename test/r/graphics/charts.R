try_ <- function(expr) {
  tryCatch(print(expr), condition = function(e) cat(class(e)[2L], conditionMessage(e), "\n"))
}
shown <- function(value) {
  dput(value, control = c("showAttributes", "keepInteger", "niceNames"))
  cat(format(par("usr")), "\n")
}
pdf(NULL)

hist(mtcars$mpg, plot = FALSE)
str(hist(1:10))
str(hist(c(0.1, 0.2, 0.3, 0.3, NA), breaks = seq(0, 0.4, 0.1), right = FALSE))
str(hist(islands, breaks = c(0, 100, 1000, 20000)))
par("usr")
for (rule in list("FD", "scott", 20, function(x) 3)) print(hist(faithful$waiting, rule)$counts)
str(hist(5))
c(nclass.Sturges(precip), nclass.scott(precip), nclass.FD(precip), nclass.FD(c(rep(1, 20), 2, 3)))
try_(hist("a"))
try_(hist(1:10, breaks = 2:5))
try_(hist(1:10, plot = FALSE, col = 2))

shown(barplot(c(a = 1, b = 3, c = -2)))
shown(barplot(table(mtcars$cyl), width = 1:3, space = 0.5, horiz = TRUE))
shown(barplot(VADeaths, legend.text = TRUE))
shown(barplot(VADeaths, beside = TRUE))
shown(barplot(c(1, 10, 100), log = "y"))
shown(barplot(1:2, offset = 5, ylim = c(0, 10)))
shown(barplot(demand ~ Time, BOD))
barplot(1:3, plot = FALSE)
try_(barplot(list(1)))
try_(barplot(1:3, names.arg = c("a", "b")))

str(boxplot.stats(c(1:10, 50, NA)))
str(boxplot.stats(c(a = 1, b = 2, c = 3, d = 4, e = 40), coef = 0, do.conf = FALSE))
shown(boxplot(len ~ supp * dose, ToothGrowth)[c("stats", "n", "out", "group", "names")])
str(boxplot(c(1:10, 50)))
str(boxplot(1:5, c(2.5, 3, 9), horizontal = TRUE))
par("usr")
str(boxplot(list(a = c(p = 1, q = 2, r = 2, s = 3, t = 30), b = numeric()), plot = FALSE))
boxplot(cbind(u = 1:4, v = 5:8), plot = FALSE)$names
print(bxp(boxplot(count ~ spray, InsectSprays, plot = FALSE)))

plot(1:10)
legends <- expression(
  legend("topright", c("first", "second one"), pch = 1:2),
  legend("bottom", legend = 1:3, lty = 1:3, horiz = TRUE, inset = 0.05),
  legend(2, 8, c("a", "b", "c"), fill = 1:3, ncol = 2, cex = 0.8),
  legend("left", c("a", "b"), lwd = 2, pch = 19, title = "A long title"),
  legend(5, 5, c("two\nlines", "b"), xjust = 0.5, yjust = 0, y.intersp = 1.5, text.width = 2),
  legend(c(2, 6), c(2, 6), "boxed", lty = 1, seg.len = 4, plot = FALSE)
)
for (call in legends) print(unlist(eval(call)), digits = 5)

print(spineplot(factor(mtcars$cyl), factor(mtcars$am), xlab = "cyl", ylab = "am"))
str(plot(ecdf(1:3)))
str(plot.stepfun(c(1, 2, 4)))

view <- persp(volcano, theta = 30, phi = 20, expand = 0.5, shade = 0.5)
zapsmall(view)
str(trans3d(0:1, 0:1, 100, view))
str(qqnorm(c(3, NA, 1, 2)))
str(qqplot(1:5, c(2, 9, 4)))

tree <- hclust(dist(c(a = 1, b = 2, c = 4, d = 9, e = 11)))
plot(tree)
str(rect.hclust(tree, k = 2))
str(rect.hclust(tree, h = 2.5, x = 1))
