# The decompositions take four columns at a time, so sizes on each side of a multiple of four are tried.
set.seed(5)
for (size in c(1, 3, 4, 5, 8, 11)) {
  a <- matrix(rnorm(size^2), size)
  b <- rnorm(size)
  positive <- crossprod(a) + diag(size)
  root <- chol(positive)
  figures <- c(
    det(a), sum(solve(a)), sum(solve(a, b)), sum(root), sum(backsolve(root, b)), sum(forwardsolve(t(root), b)),
    sum(qr.R(qr(a))), sum(qr.qty(qr(a), b)), svd(a)$d[[size]],
    Mod(eigen(a, only.values = TRUE)$values[[1]]), eigen(positive, only.values = TRUE)$values[[size]]
  )
  cat(size, format(signif(figures, 8), trim = TRUE, drop0trailing = TRUE), "\n")
}
str(eigen(matrix(c(0, 1, -1, 0), 2), only.values = TRUE))

# A system that is nearly singular is refused, though its right-hand side does not show it.
hilbert <- function(size) 1 / (outer(seq_len(size), seq_len(size), "+") - 1)
refusal <- function(size) tryCatch(length(solve(hilbert(size), numeric(size))), error = conditionMessage)
print(substr(sapply(c(6, 10, 14), refusal), 1, 34))
