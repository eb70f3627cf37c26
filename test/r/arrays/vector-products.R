# Whether a vector in a product is read as a row, as a column, or not at all.
factors <- list(
  one = 2, two = c(1, 2), three = 1:3, none = numeric(), line = array(1:2),
  cell = matrix(2), row = matrix(1:2, 1), column = matrix(1:2, 2), square = diag(2)
)
shape <- function(x, y, product) {
  tryCatch(paste(dim(product(x, y)), collapse = "x"), error = function(e) "-")
}
for (product in list(`%*%`, crossprod, tcrossprod)) {
  print(noquote(sapply(factors, function(y) sapply(factors, shape, y, product))))
}

# A large product of a matrix with itself is worked out on one side of the diagonal.
tall <- matrix(as.numeric(1:130) %% 7, 13)
print(c(identical(crossprod(tall), t(tall) %*% tall), identical(tcrossprod(tall), tall %*% t(tall))))
