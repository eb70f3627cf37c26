position <- 0
i <- 0
while (i < n) {
  i <- i + 1
  position <- position + rnorm(1) * sample(3, 1)
  if (i == late) {
    mark <- i
  }
}
