x <- c(1, 2, 4, 7, 8, 11)
y <- c(1, 1.5, 6, 6.2, 9, 20)
at <- c(0, 1, 3, 7.5, 11, 12, NA)
approx(x, y, n = 4)
approx(rev(x), rev(y), at, rule = 2:1)$y
approxfun(x, y, "constant", yleft = -1, f = 0.25)(at)
approx(c(1, 1, 2, NA), c(1, 3, 5, 7), 1.5, ties = max)
tryCatch(approx(1, 1), error = conditionMessage)
for (method in c("fmm", "natural", "monoH.FC", "hyman")) {
  curve <- splinefun(x, y, method)
  print(zapsmall(rbind(curve(at[-7]), curve(at[-7], 1))))
}
splinefun(x, c(y[-6], 1), "periodic")(at[-7])
splinefun(1:3, c(1, 4, 9))(5, deriv = 2)
spline(1:4, c(1, 8, 27, 64), n = 5)
steps <- stepfun(x, 0:6)
steps
steps(at)
stepfun(1:2, c(5, 6, 7), right = TRUE)
stepfun(1:2, c(5, 6, 7), right = TRUE)(c(1, 1.5, 2, 3))
knots(steps)
ecdf(y)
ecdf(y)(c(0, 6, 100))
