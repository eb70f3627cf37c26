trial <- function(i) {
  if (i == late) {
    mark <<- i
  }
  mean(sort(runif(50))[1:10])
}
means <- with(list(count = n), sapply(seq_len(count), trial))
