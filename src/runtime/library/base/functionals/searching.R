Filter <- function(f, x) {
  f <- match.fun(f)
  verdicts <- unlist(lapply(x, f))
  x[which(as.logical(verdicts))]
}

Position <- function(f, x, right = FALSE, nomatch = NA_integer_) {
  f <- match.fun(f)
  for (i in if (right) rev(seq_along(x)) else seq_along(x)) {
    if (f(x[[i]])) {
      return(i)
    }
  }
  nomatch
}

Find <- function(f, x, right = FALSE, nomatch = NULL) {
  f <- match.fun(f)
  position <- Position(f, x, right, nomatch = 0L)
  if (position == 0L) nomatch else x[[position]]
}
