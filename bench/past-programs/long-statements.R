done <- 0
work <- function(count) {
  words <- character(10)
  for (i in seq_len(count)) {
    words[i %% 10 + 1] <- paste0("w", i)
    if (done + i == late) {
      mark <<- i
    }
  }
  done <<- done + count
  words
}
a <- work(n %/% 4)
b <- work(n %/% 4)
c <- work(n %/% 4)
d <- work(n %/% 4)
