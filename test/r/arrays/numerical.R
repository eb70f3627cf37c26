set.seed(3)
for (size in c(1, 2, 3, 5, 8)) {
  a <- matrix(rnorm(size^2), size)
  print(c(kappa(a), kappa(a, exact = TRUE)))
  print(c(rcond(a), rcond(a, "I"), rcond(a, triangular = TRUE)))
}
kappa(cbind(1, 1:6, (1:6)^2))
rcond(cbind(1, 1:6))
rcond(matrix(1, 2, 2))

s <- crossprod(matrix(c(1, 0, 2, 1, 5, 3, 2, 2, 1), 3, dimnames = list(NULL, c("a", "b", "c"))))
chol(s, pivot = TRUE)
suppressWarnings(chol(tcrossprod(c(1, 4, 2)), pivot = TRUE))[1, ]

z <- matrix(c(1 + 1i, 2, 3, 4 - 2i), 2)
round(Re(solve(z)), 10)
round(Im(solve(z, c(1, 1i))), 10)

shown <- function(roots) cat(sprintf("%.6f%+.6fi", round(Re(roots), 6) + 0, round(Im(roots), 6) + 0), "\n")
shown(polyroot(c(6, -5, 1)))
shown(polyroot(c(1, 0, 1)))
shown(polyroot(c(0, 0, -8, 0, 0, 1, 0)))
shown(polyroot(c(1i, 2, 3)))
for (degree in c(3, 4, 5, 6, 9, 12)) shown(polyroot(rnorm(degree + 1)))
polyroot(5)

x <- c(0, 1e-3, 0.5, 3, 40, 600, NA)
for (nu in c(0, 1, 2.5, 20)) {
  print(besselI(x, nu, expon.scaled = TRUE), digits = 9)
  print(besselK(x, nu), digits = 9)
  print(besselJ(x, nu), digits = 9)
}
besselI(c(a = 2), -0.5)
