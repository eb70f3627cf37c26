fails <- function(code) cat(tryCatch(code, condition = conditionMessage), "\n")

m <- matrix(1:6, 2, byrow = TRUE, dimnames = list(row = c("a", "b"), col = c("x", "y", "z")))
t(m)
t(c(p = 1, q = 2))
matrix(0, ncol = 2)
fails(matrix(1:5, 2))
fails(matrix(1:4, 2, 3))
fails(matrix(1:6, 2, 2))
fails(matrix(NULL))
cube <- array(1:12, c(2, 3, 2))
aperm(cube, c(2, 3, 1))[, , 2]
first <- 1:2
cbind(first, second = c(u = 3, v = 4), 0, NULL)
rbind(m, total = colSums(m), 7:9)
cbind(first, first + 1, deparse.level = 2)
cbind(list(1, "a"), 2)
rbind(NULL, c("a", "b"))
dim(cbind(integer(), NULL))
fails(cbind(1:3, 1:2))
fails(rbind(m, diag(2)))
cbind.stack <- function(...) "stacked"
cbind(1, structure(2, class = "stack"))

m %*% t(m)
1:3 %*% 1:3
1:2 %*% t(1:2)
1:2 %*% m
crossprod(m)
tcrossprod(1:2)
fails(m %*% m)
outer(c(a = 1, b = 2), c(x = 1, y = 3), "+")
fails(outer(1:2, 1:2, function(a, b) 1))
diag(2) %x% matrix(1:2, 1)
diag(c(a = 1L, b = 2L))
diag(2, 2, 3)
diag(m)
square <- diag(2)
diag(square) <- 3:4
square
row(m) + 10 * col(m)
upper.tri(m, diag = TRUE)
rowMeans(m)
colSums(cube, dims = 2)
rowSums(matrix(c(1, NA, 3, 4), 2), na.rm = TRUE)
fails(rowSums(1:3))
rowsum(c(1, 2, 3), c("b", "a", "b"))

apply(m, 1, sum)
apply(m, "col", range)
apply(m, 1, function(r) r * 2)
apply(m, c(1, 2), function(v) -v)
apply(cube, 3, dim)
apply(m, 1, function(r) r[r > 2])
apply(m, 2, function(v) sys.call())[[1]]
apply(matrix(0, 0, 2), 1, sum)
apply(m, 1, function(r) NULL)
fails(apply(1:3, 1, sum))
sweep(m, 2, c(1, 2, 3))
fails(sweep(m, 2, 1:2))
scale(matrix(c(1, 2, 4, 2, 4, 9), 3))
max.col(matrix(c(1, 5, 5, 5), 2), "last")
asplit(m, 1)[["b"]]
slice.index(cube, 2)[, , 1]
arrayInd(c(2, 11), dim(cube))
isSymmetric(crossprod(m))
provideDimnames(diag(2))
