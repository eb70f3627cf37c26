# Sizes on either side of a tile, of a block, and of the halving of a factorisation.
set.seed(3)
random <- function(rows, columns) matrix(rnorm(rows * columns), rows, columns)
show <- function(...) cat(format(c(...), digits = 8), "\n")

# Each element of a product takes its terms in order.
inOrder <- function(a, b) {
  result <- matrix(0, nrow(a), ncol(b))
  for (k in seq_len(ncol(a))) result <- result + a[, k] * rep(b[k, ], each = nrow(a))
  result
}
for (size in list(c(1, 9, 6), c(7, 9, 1), c(2, 300, 2), c(9, 8, 7), c(131, 259, 6), c(5, 3, 515))) {
  a <- random(size[1], size[2])
  b <- random(size[2], size[3])
  expected <- inOrder(a, b)
  show(
    identical(a %*% b, expected), identical(crossprod(t(a), b), expected), identical(tcrossprod(a, t(b)), expected),
    identical(crossprod(b), inOrder(t(b), b)), identical(tcrossprod(a), inOrder(a, t(a)))
  )
}
a <- random(10, 10)
a[2, 3] <- NA
a[9, 9] <- Inf
print(table(format(a %*% diag(10) * 0)))

for (n in c(1, 2, 3, 8, 9, 17, 40, 133)) {
  a <- random(n, n)
  s <- crossprod(a) + diag(n)
  b <- random(n, 3)
  r <- chol(s)
  weights <- seq_len(n * n)
  show(sum(solve(a) * weights), sum(solve(a, b)), sum(solve(a, b[, 1])), determinant(a)$modulus, sum(r * weights))
  show(sum(backsolve(r, b)), sum(backsolve(r, b, transpose = TRUE)), sum(forwardsolve(t(r), b)), sum(chol2inv(r)))
  e <- eigen(s)
  g <- eigen(a)
  d <- svd(a)
  show(range(e$values), range(Mod(g$values)), range(d$d), sum(qr.coef(qr(a), b)))
  show(
    isTRUE(all.equal(s %*% e$vectors, e$vectors * rep(e$values, each = n))),
    isTRUE(all.equal(a %*% g$vectors, g$vectors * rep(g$values, each = n))),
    isTRUE(all.equal(d$u %*% (d$d * t(d$v)), a)),
    isTRUE(all.equal(eigen(a, only.values = TRUE)$values, g$values))
  )
}

for (size in list(c(5, 4), c(4, 5), c(9, 3), c(3, 9))) {
  a <- random(size[1], size[2])
  for (counts in list(c(0, 0), c(2, 0), c(0, 2), size)) {
    parts <- svd(a, counts[1], counts[2])
    cat(names(parts), vapply(parts, function(part) round(sum(part), 7), 0), "\n")
  }
}

s <- diag(20)
s[14, 14] <- -1
print(tryCatch(chol(s), error = function(e) sub(" definite", "", conditionMessage(e))))
s[14, 14] <- 0
print(tryCatch(solve(s), error = conditionMessage))
print(det(s))
