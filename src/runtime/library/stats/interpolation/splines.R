# Cubic splines, held as their values and slopes at the knots.

spline <- function(x, y = NULL, n = 3 * length(x), method = "fmm", xmin = min(x), xmax = max(x), xout,
                   ties = mean) {
  points <- .distinctPoints(x, y, ties, missing(ties))
  x <- points$x
  curve <- .splineThrough(points, match.arg(method, c("fmm", "periodic", "natural", "hyman")))
  if (missing(xout)) xout <- seq.int(xmin, xmax, length.out = n)
  list(x = xout, y = curve(xout))
}

splinefun <- function(x, y = NULL, method = c("fmm", "periodic", "natural", "monoH.FC", "hyman"),
                      ties = mean) {
  .splineThrough(.distinctPoints(x, y, ties, missing(ties)), match.arg(method))
}

splinefunH <- function(x, y, m) .hermiteCurve(x[order(x)], y[order(x)], m[order(x)], "linear")

.splineThrough <- function(points, method) {
  x <- points$x
  y <- points$y
  if (length(x) == 0L) stop("zero non-NA points", call. = FALSE)
  if (length(x) == 1L) return(.hermiteCurve(x + 0:1, c(y, y), c(0, 0), "linear"))
  if (method == "periodic" && y[[1L]] != y[[length(y)]]) {
    warning("spline: first and last y values differ - using y[1] for both", call. = FALSE)
    y[[length(y)]] <- y[[1L]]
  }
  widths <- diff(x)
  secants <- diff(y) / widths
  slopes <- switch(method,
    monoH.FC = .fritschCarlsonSlopes(secants),
    hyman = .hymanSlopes(.splineSlopes(widths, secants, "fmm"), secants),
    .splineSlopes(widths, secants, method)
  )
  .hermiteCurve(x, y, slopes, switch(method, natural = , monoH.FC = "linear", periodic = method, "cubic"))
}

# `beyond` says how the curve goes on outside the knots.
.hermiteCurve <- function(knots, values, slopes, beyond) {
  last <- length(knots)
  widths <- diff(knots)
  secants <- diff(values) / widths
  quadratic <- (3 * secants - 2 * slopes[-last] - slopes[-1L]) / widths
  cubic <- (slopes[-last] + slopes[-1L] - 2 * secants) / widths^2
  function(x, deriv = 0L) {
    if (!deriv %in% 0:3) stop("'deriv' must be between 0 and 3")
    x <- as.double(x)
    if (beyond == "periodic") x <- knots[[1L]] + (x - knots[[1L]]) %% (knots[[last]] - knots[[1L]])
    piece <- findInterval(x, knots, all.inside = TRUE)
    isCurved <- beyond != "linear" | (x >= knots[[1L]] & x <= knots[[last]])
    from <- ifelse(!isCurved & x > knots[[last]], last, piece)
    t <- x - knots[from]
    second <- quadratic[piece] * isCurved
    third <- cubic[piece] * isCurved
    switch(deriv + 1L,
      values[from] + t * (slopes[from] + t * (second + t * third)),
      slopes[from] + t * (2 * second + 3 * t * third),
      2 * second + 6 * t * third,
      6 * third
    )
  }
}

# The slopes that make the second derivative continuous.
.splineSlopes <- function(widths, secants, method) {
  last <- length(widths)
  if (last == 1L) return(rep(secants, 2L))
  curvatures <- if (method == "periodic") {
    .periodicCurvatures(widths, secants)
  } else {
    first <- .endCondition(widths, secants, method)
    final <- .endCondition(rev(widths), -rev(secants), method)
    .solveTridiagonal(
      below = c(widths[-last], final$neighbour), above = c(first$neighbour, widths[-1L]),
      diagonal = c(1, 2 * (widths[-last] + widths[-1L]), 1),
      right = c(first$value, diff(secants), final$value)
    )
  }
  starts <- secants - widths * (2 * curvatures[-(last + 1L)] + curvatures[-1L])
  c(starts, secants[[last]] + widths[[last]] * (curvatures[[last]] + 2 * curvatures[[last + 1L]]))
}

# A curvature is a sixth of the second derivative. At a natural end it is zero. Forsythe, Malcolm and Moler
# match the third derivative of the cubic through the nearest four points.
.endCondition <- function(widths, secants, method) {
  if (method == "natural") return(list(neighbour = 0, value = 0))
  if (length(widths) < 3L) return(list(neighbour = -1, value = 0))
  thirdDifference <- diff(diff(secants[1:3]) / (widths[1:2] + widths[2:3])) / sum(widths[1:3])
  list(neighbour = -1, value = -widths[[1L]] * thirdDifference)
}

.periodicCurvatures <- function(widths, secants) {
  count <- length(widths)
  before <- c(count, seq_len(count - 1L))
  coupling <- matrix(0, count, count)
  coupling[cbind(seq_len(count), before)] <- widths[before]
  curvatures <- solve(diag(2 * (widths + widths[before])) + coupling + t(coupling), secants - secants[before])
  c(curvatures, curvatures[[1L]])
}

.solveTridiagonal <- function(below, diagonal, above, right) {
  for (i in seq_along(below)) {
    factor <- below[[i]] / diagonal[[i]]
    diagonal[[i + 1L]] <- diagonal[[i + 1L]] - factor * above[[i]]
    right[[i + 1L]] <- right[[i + 1L]] - factor * right[[i]]
  }
  solution <- right / diagonal
  for (i in rev(seq_along(above))) {
    solution[[i]] <- (right[[i]] - above[[i]] * solution[[i + 1L]]) / diagonal[[i]]
  }
  solution
}

# Fritsch and Carlson (1980): slopes outside the region that keeps a piece monotone are scaled back.
.fritschCarlsonSlopes <- function(secants) {
  slopes <- (c(secants[[1L]], secants) + c(secants, secants[[length(secants)]])) / 2
  for (k in seq_along(secants)) {
    ends <- k + 0:1
    ratios <- slopes[ends] / secants[[k]]
    excess <- ratios + sum(ratios) - 3
    if (secants[[k]] == 0) {
      slopes[ends] <- 0
    } else if (all(excess > 0) && ratios[[1L]] * sum(excess) < excess[[1L]]^2) {
      slopes[ends] <- 3 * slopes[ends] / sqrt(sum(ratios^2))
    }
  }
  slopes
}

# Hyman (1983): no slope is more than three times a neighbouring secant.
.hymanSlopes <- function(slopes, secants) {
  if (any(secants > 0) && any(secants < 0)) stop("'y' must be increasing or decreasing", call. = FALSE)
  direction <- if (any(secants < 0)) -1 else 1
  bounds <- 3 * pmin(abs(c(secants[[1L]], secants)), abs(c(secants, secants[[length(secants)]])))
  direction * pmin(pmax(0, direction * slopes), bounds)
}
