cells <- numeric(5e6)
for (i in seq_len(n)) {
  for (j in 1:1000) {
    k <- (i * 1000 + j) %% 5e6 + 1
    cells[k] <- cells[k] + sqrt(j)
  }
  if (i == late) {
    mark <- i
  }
}
