Filter <- function(f, x) {
  f <- match.fun(f)
  verdicts <- unlist(lapply(x, f))
  x[which(as.logical(verdicts))]
}

Position <- function(f, x, right = FALSE, nomatch = NA_integer_) {
  f <- match.fun(f)
  count <- length(x)
  tried <- 0L
  while (tried < count) {
    tried <- tried + 1L
    i <- if (right) count + 1L - tried else tried
    if (f(x[[i]])) return(i)
  }
  nomatch
}

Find <- function(f, x, right = FALSE, nomatch = NULL) {
  found <- Position(match.fun(f), x, right)
  if (is.na(found)) nomatch else x[[found]]
}
