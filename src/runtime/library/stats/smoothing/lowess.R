# Robust locally weighted regression (Cleveland, 1979).

lowess <- function(x, y = NULL, f = 2 / 3, iter = 3L, delta = 0.01 * diff(range(x))) {
  points <- grDevices::xy.coords(x, y, setLab = FALSE)
  x <- sort(points$x)
  y <- points$y[order(points$x)]
  if (!isTRUE(f > 0)) stop("'f' must be finite and > 0")
  if (anyNA(points$x) || anyNA(y)) stop("'delta' must be finite and > 0")
  if (length(x) < 2L) return(list(x = x, y = y))
  span <- max(2L, min(length(x), floor(f * length(x) + 1e-7)))
  anchors <- .lowessAnchors(x, delta)
  robustness <- rep(1, length(x))
  for (pass in 0:iter) {
    heights <- vapply(anchors, .localLine, 0, x, y, span, robustness)
    fitted <- if (length(anchors) > 1L) approx(x[anchors], heights, x)$y else rep(heights, length(x))
    misses <- abs(y - fitted)
    limit <- 6 * median(misses)
    if (limit <= 1e-7 * mean(misses)) break
    robustness <- .taper(misses, limit, 2)
  }
  list(x = x, y = fitted)
}

# The points at which a line is fitted. Those within `delta` of each other are interpolated between.
.lowessAnchors <- function(x, delta) {
  anchors <- last <- 1L
  while (x[[last]] < x[[length(x)]]) {
    last <- max(findInterval(x[[last]], x) + 1L, findInterval(x[[last]] + delta, x))
    anchors <- c(anchors, last)
  }
  anchors
}

# The bisquare or the tricube.
.taper <- function(distances, limit, power) {
  weights <- (1 - (distances / limit)^power)^power
  weights[distances > 0.999 * limit] <- 0
  weights[distances <= 0.001 * limit] <- 1
  weights
}

.localLine <- function(i, x, y, span, robustness) {
  distances <- abs(x - x[[i]])
  reach <- sort(distances, partial = span)[[span]]
  weights <- .taper(distances, reach, 3) * robustness
  if (sum(weights) <= 0) return(y[[i]])
  weights <- proportions(weights)
  centred <- x - sum(weights * x)
  spread <- sum(weights * centred^2)
  isSloped <- reach > 0 && sqrt(spread) > 0.001 * (x[[length(x)]] - x[[1L]])
  sum(weights * y * if (isSloped) 1 + centred * centred[[i]] / spread else 1)
}
