cases <- expression(
  x^n, sqrt(1 - x^2), tan(x), cos(2 * x), pnorm(x), dnorm(2 * x), a / x, x / (1 + x), -x, x^-1, 2^x, x^x,
  asin(x), acos(x), atan(x), tanh(x), gamma(2 * x), lgamma(x), trigamma(x), psigamma(x, 2), log1p(x), log2(x),
  cospi(2 * x), factorial(x), (2 * x)^3, (2 * x)^n, -cos(x), x * -x, exp(-x^2 / 2), x^(n + 1), a - (x + x^2),
  a * x - b * x^2, log(2 * x) / (x - 1)
)
for (case in cases) cat(deparse(case), "=>", deparse(D(case, "x")), "\n")
D(D(expression(sin(x) * exp(x * y)), "x"), "y")
as.list(D(quote(a * (x + x^2)), "x")[[3]])
tryCatch(D(quote(abs(x)), "x"), error = conditionMessage)
deriv(~ x^2 * sin(x * y) + exp(x * y), c("x", "y"), hessian = TRUE)
growth <- deriv(y ~ top / (1 + exp((middle - t) / scale)), c("top", "middle", "scale"), function(top, middle, scale, t = 1:2) NULL)
growth
growth(10, 2, 1)
deriv3(quote(a + b * x^2), c("a", "x"), c("a", "b", "x"))
