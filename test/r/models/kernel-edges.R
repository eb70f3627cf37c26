# The edges of the functions whose inner loops are kernels.
failure <- function(code) tryCatch(code, error = conditionMessage, warning = conditionMessage)
awkward <- rbind(0, 0, c(1, NA, Inf), NA, c(-1, 2, Inf), c(3, 0, 1))
for (method in c("euclidean", "maximum", "manhattan", "canberra", "binary", "minkowski")) {
  print(c(suppressWarnings(dist(awkward, method, p = 3))))
}
failure(dist(awkward, "binary"))
failure(dist(1:3, "minkowski", p = 0))
c(dist(matrix(0, 3, 0)))

set.seed(3)
tied <- dist(matrix(sample(4, 120, TRUE), 40), "manhattan")
for (method in c("single", "complete", "mcquitty", "median")) {
  tree <- hclust(tied, method)
  cat(method, tree$order, "|", cutree(tree, 6), "\n")
}
hclust(dist(c(1, 2, 4, 9)), "average", members = c(5, 1, 1, 2))$height
failure(hclust(tied, members = 1:2))
failure(hclust(structure(1:2, Size = 4L)))
suppressMessages(hclust(tied, "ward"))$method

for (n in c(1, 13, 60, 77, 256)) print(round(sum(Mod(fft(sin(seq_len(n)))) * seq_len(n)), 6))
round(fft(array(1:12, c(2, 1, 6)))[, , 2], 6)
mvfft(matrix(1:4, 2))
fft(numeric())
c(filter(c(1, NA, 3, NaN, 5), 0.5, "recursive"))
c(filter(c(1, NaN, 3, 4, 5), c(0.5, 0.5)))
lowess(c(1, 1, 1, 2, 2, 3), 1:6, f = 0.3)$y
sum(lowess(quakes$depth, quakes$mag, f = 0.1)$y)
failure(lowess(1:5, iter = -1))
approx(1:3, c(1, NA, 3), c(1, 1.5, 3, NaN, NA), na.rm = FALSE)$y
sapply(1:9, function(type) quantile(c(9, 2, 4, 4, 7, 1), c(0, 0.25, 0.5, 0.9, 1, NA), type = type))
quantile(c(1, Inf, Inf), c(0.3, 0.9))
c(wilcox.test(sin(1:30), cos(1:25) + 0.3)$p.value, wilcox.test(sin(1:30) + 0.2)$p.value)

for (f in c(y ~ 0 * a + b * 1, y ~ a %in% 1 + 1 / b, y ~ (a + b + c)^9)) print(labels(terms(f)))
failure(terms(y ~ a + "c"))
failure(model.matrix(~z, list(z = c(1i, 2))))
failure(model.matrix(mpg ~ mpg + wt, mtcars))
c(.lm.fit(cbind(1, 1:3), c(1, 3, 4))$pivoted, .lm.fit(cbind(1, 2, 1:3), c(1, 3, 4))$pivoted)
failure(t.test(1:3, 1:4, paired = TRUE))

chain <- function(p) sum((p - seq_along(p) / 50)^2) + sum(diff(p)^4)
found <- optim(numeric(100), chain, method = "L-BFGS-B", lower = 0.1, upper = 1.5)
c(round(found$value, 6), found$convergence, sum(found$par == 1.5))
failure(optim(1:2, function(p) sum(p^2), function(p) c(NA, 1), method = "L-BFGS-B"))
optimHess(c(a = 1, b = 2), function(p) p[["a"]]^2 * p[["b"]]^2, control = list(parscale = c(1, 10)))
optim(1:2, sum, method = "L-BFGS-B", control = list(lmm = 0))$message

failure(combn(3, 2, function(i) seq_len(sum(i))))
combn(3, 2, function(i) if (i[[2]] == 2) 1:4 else i)
tail(1:10, 2.7)
