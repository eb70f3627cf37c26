# The usual cases of functions that loops call on small matrices of doubles.
m <- matrix(c(4, 1, 7, 7, 2, 7), 2)
v <- c(0.5, -0, 3)
print(cbind(m, 0, k = c(8, 9), m))
print(rbind(v, m, -1))
print(rbind(1 + v, 2))
print(dim(cbind(seq(0.5, 40), 1, diag(40))))
print(1 / (v %o% c(1, -1)))
print(list(crossprod(m), tcrossprod(m), crossprod(m, c(1, 2)), tcrossprod(v, v[-1]), crossprod(v)))
for (diag in c(FALSE, TRUE)) {
  for (x in list(m, t(m))) cat(which(upper.tri(x, diag)), "|", which(lower.tri(x, diag)), "\n")
}
ties <- rbind(m, NA, 5, 5, c(-Inf, 1, 1 + 1e-7))
set.seed(1)
for (method in c("first", "last", "random", "random")) print(max.col(ties, method))

labelled <- scale(matrix(c(1, 2, 4, 8, 3, 5), 3, dimnames = list(row = c("p", "q", "r"), NULL)))
print(list(labelled[, 2], labelled[3.5, ], t(labelled)[1L, ], labelled[-1, ], labelled[TRUE, ]))
print(tryCatch(labelled[, 3], error = conditionMessage))
numerals <- as.character(1:100)
numerals[2] <- "changed"
print(as.character(1:120)[c(2, 100, 120)])
