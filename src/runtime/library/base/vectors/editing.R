append <- function(x, values, after = length(x)) {
  size <- length(x)
  if (after >= size && after > 0) {
    return(c(x, values))
  }
  if (after == 0) c(values, x) else c(x[seq_len(after)], values, x[(after + 1L):size])
}

replace <- function(x, list, values) {
  x[list] <- values
  x
}
