total <- 0
for (i in seq_len(n)) {
  for (j in 1:1000) total <- total + sqrt(i + j) %% 1
  if (i == late) {
    mark <- i
  }
}
