lowess <- function(x, y = NULL, f = 2 / 3, iter = 3L, delta = 0.01 * diff(range(x))) {
  points <- grDevices::xy.coords(x, y, setLab = FALSE)
  ascending <- order(points$x)
  x <- points$x[ascending]
  y <- points$y[ascending]
  if (!isTRUE(f > 0)) stop("'f' must be finite and > 0")
  if (!isTRUE(iter >= 0)) stop("'iter' must be finite and >= 0")
  if (anyNA(x) || anyNA(y) || !isTRUE(delta >= 0)) stop("'delta' must be finite and > 0")
  if (length(x) < 2L) return(list(x = x, y = y))
  span <- max(2L, min(length(x), floor(f * length(x) + 1e-7)))
  misses <- numeric(length(x))
  limit <- Inf
  for (pass in 0:iter) {
    fitted <- .lowessPass(x, y, span, delta, misses, limit)
    misses <- abs(y - fitted)
    limit <- 6 * median(misses)
    if (limit <= 1e-7 * mean(misses)) break
  }
  list(x = x, y = fitted)
}
