records <- lapply(1:1e6, function(i) list(id = i, value = 0))
for (i in seq_len(n)) {
  k <- i %/% 20 %% 1e6 + 1
  records[[k]] <- list(id = k, value = records[[k]]$value + sum(rev(c(i, k))))
  if (i == late) {
    mark <- i
  }
}
