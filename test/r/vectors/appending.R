# Vectors that grow by c() share their storage, which must never show.
grown <- function(values, count = 200) {
  x <- c()
  for (i in seq_len(count)) x <- c(x, values[i %% length(values) + 1])
  x
}

for (values in list(c(1.5, 2), 1:3, c(TRUE, FALSE))) {
  x <- grown(values)
  left <- c(x, values[1])
  right <- c(x, NA)
  longer <- c(left, TRUE)
  left[1] <- NA
  x[201] <- values[2]
  str(list(x[c(1, 201)], left[c(1, 201)], right[c(1, 201)], longer[c(1, 201, 202)], c(longer, 0.5)[203]))
}

x <- grown(1.5)
for (added in list(NA_real_, NaN, NA_integer_, 7L, numeric(), c(k = 1))) x <- c(x, added)
print(tail(x, 6))

x <- numeric(70)
versions <- list()
for (i in 1:300) {
  x <- c(x, i)
  if (i %% 50 == 0) x[i] <- -1
  versions[[i]] <- x
  total <- sum(-c(x, 1) * 2)
}
print(c(sum(vapply(versions, sum, 0)), total))
