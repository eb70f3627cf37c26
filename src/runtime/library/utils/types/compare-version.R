compareVersion <- function(a, b) {
  if (is.na(a) || is.na(b)) {
    return(if (is.na(a)) -1 else 1)
  }
  parts <- lapply(strsplit(c(a, b), "[.-]"), as.integer)
  shared <- seq_len(min(lengths(parts)))
  gaps <- c(parts[[1L]][shared] - parts[[2L]][shared], -diff(lengths(parts)))
  sign(c(gaps[gaps != 0L], 0)[1L])
}
