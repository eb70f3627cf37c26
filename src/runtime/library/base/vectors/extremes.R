range.default <- function(..., na.rm = FALSE, finite = FALSE) {
  x <- c(..., recursive = TRUE)
  if (finite && is.numeric(x)) {
    x <- x[is.finite(x)]
  } else if (finite || na.rm) {
    x <- x[!is.na(x)]
  }
  c(min(x), max(x))
}

# `pmin` or `pmax` of objects, which their own `<` or `>` method compares.
.parallelExtreme <- function(operator, na.rm, first, ...) {
  beats <- match.fun(operator)
  best <- first
  for (rival in list(...)) {
    if (!is.data.frame(best)) {
      size <- if (length(best) && length(rival)) max(length(best), length(rival)) else 0L
      if (length(best) != size) best <- rep(best, length.out = size)
      if (length(rival) != size) rival <- rep(rival, length.out = size)
    }
    wins <- beats(rival, best)
    wins <- (wins & !is.na(wins)) | if (na.rm) is.na(best) else is.na(rival)
    best[wins] <- if (length(rival) == 1L && !is.list(rival)) rival else rival[wins]
  }
  if (length(best) == length(first) && !is.list(best)) mostattributes(best) <- attributes(first)
  best
}
