compareVersion <- function(a, b) {
  if (is.na(a) || is.na(b)) {
    return(if (is.na(a)) -1L else 1L)
  }
  parts <- lapply(strsplit(c(a, b), "[.-]"), as.integer)
  shared <- seq_len(min(lengths(parts)))
  gaps <- c(parts[[1L]][shared] - parts[[2L]][shared], -diff(lengths(parts)))
  as.integer(sign(c(gaps[gaps != 0L], 0L)[1L]))
}
