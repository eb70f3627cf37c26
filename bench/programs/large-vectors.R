set.seed(1)
n <- 3000000
x <- runif(n)
y <- rnorm(n)
for (round in 1:8) {
  z <- 2 * x + y^2 - sqrt(x) / (1 + abs(y))
  inside <- x^2 + y^2 < 1
  kept <- z[inside]
  total <- sum(kept) + mean(cumsum(x)) + max(ifelse(inside, x, y))
}
print(signif(total, 8))
print(sort(z)[c(1, n)])
print(head(order(x)))
