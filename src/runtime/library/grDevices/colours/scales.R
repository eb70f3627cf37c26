# Sequences of colours.

.inOrder <- function(colours, rev) if (rev) rev(colours) else colours
.steps <- function(from, to, count) seq.int(from, to, length.out = count)

rainbow <- function(n, s = 1, v = 1, start = 0, end = max(1, n - 1) / n, alpha = NULL, rev = FALSE) {
  n <- as.integer(n[1L])
  if (n <= 0L) return(character())
  if (start == end || any(c(start, end) < 0 | c(start, end) > 1)) {
    stop("'start' and 'end' must be distinct and in [0, 1].")
  }
  .inOrder(hsv(.steps(start, end + (start > end), n) %% 1, s, v, alpha), rev)
}

heat.colors <- function(n, alpha = NULL, rev = FALSE) {
  n <- max(0L, as.integer(n[1L]))
  pale <- n %/% 4L
  hot <- rainbow(n - pale, start = 0, end = 1 / 6, alpha = alpha)
  .inOrder(c(hot, if (pale > 0L) hsv(1 / 6, .steps(1 - 1 / (2 * pale), 1 / (2 * pale), pale), 1, alpha)), rev)
}

terrain.colors <- function(n, alpha = NULL, rev = FALSE) {
  n <- max(0L, as.integer(n[1L]))
  low <- n %/% 2L
  upward <- function(from, to) .steps(from, to, n - low + 1L)[-1L]
  lowland <- hsv(.steps(4 / 12, 2 / 12, low), 1, .steps(0.65, 0.9, low), alpha)
  .inOrder(c(lowland, hsv(upward(2 / 12, 0), upward(1, 0), upward(0.9, 0.95), alpha)), rev)
}

topo.colors <- function(n, alpha = NULL, rev = FALSE) {
  n <- max(0L, as.integer(n[1L]))
  third <- n %/% 3L
  sea <- hsv(.steps(43 / 60, 31 / 60, n - 2L * third), alpha = alpha)
  land <- hsv(.steps(23 / 60, 11 / 60, third), alpha = alpha)
  .inOrder(c(sea, land, hsv(.steps(10 / 60, 6 / 60, third), .steps(1, 0.3, third), 1, alpha)), rev)
}

cm.colors <- function(n, alpha = NULL, rev = FALSE) {
  n <- max(0L, as.integer(n[1L]))
  half <- n %/% 2L
  isEven <- n %% 2L == 0L
  cyan <- hsv(6 / 12, .steps(0.5, if (isEven && n > 0L) 0.5 / half else 0, n - half), 1, alpha)
  .inOrder(c(cyan, hsv(10 / 12, .steps(0, 0.5, half + 1L)[-1L], 1, alpha)), rev)
}

gray.colors <- function(n, start = 0.3, end = 0.9, gamma = 2.2, alpha = NULL, rev = FALSE) {
  .inOrder(gray(.steps(start^gamma, end^gamma, n)^(1 / gamma), alpha), rev)
}

grey.colors <- gray.colors

colorRamp <- function(colors, bias = 1, space = c("rgb", "Lab"), interpolate = c("linear", "spline"),
                      alpha = FALSE) {
  if (bias <= 0) stop("'bias' must be positive")
  if (match.arg(space) == "Lab") .warnUnsupported("blending colours in Lab space")
  levels <- t(col2rgb(colors, alpha = alpha) / 255)
  if (nrow(levels) == 1L) levels <- rbind(levels, levels)
  knots <- .steps(0, 1, nrow(levels))^bias
  through <- if (match.arg(interpolate) == "linear") stats::approxfun else stats::splinefun
  channels <- lapply(seq_len(ncol(levels)), function(j) through(knots, levels[, j]))
  function(x) 255 * pmax(pmin(do.call(cbind, lapply(channels, function(channel) channel(x))), 1), 0)
}

colorRampPalette <- function(colors, ...) {
  ramp <- colorRamp(colors, ...)
  function(n) {
    levels <- ramp(.steps(0, 1, n))
    if (ncol(levels) == 3L) return(rgb(levels, maxColorValue = 255))
    rgb(levels, alpha = levels[, 4L], maxColorValue = 255)
  }
}
