# Surfaces in perspective. Points are rows of homogeneous coordinates, multiplied by matrices on their right.

.translation <- function(by) rbind(diag(4L)[1:3, ], c(by, 1))

.rotation <- function(degrees, from, to) {
  angle <- degrees * pi / 180
  rotation <- diag(4L)
  rotation[c(from, to), c(from, to)] <- c(cos(angle), -sin(angle), sin(angle), cos(angle))
  rotation
}

# `limits` has a column for each of x, y and z.
.viewMatrix <- function(limits, theta, phi, r, d, scale, expand) {
  halves <- abs(limits[2L, ] - limits[1L, ]) / 2
  if (!scale) halves[] <- max(halves)
  .translation(-colMeans(limits)) %*% diag(c(c(1, 1, expand) / halves, 1)) %*% .rotation(-90, 2L, 3L) %*%
    .rotation(-theta, 3L, 1L) %*% .rotation(phi, 2L, 3L) %*% .translation(c(0, 0, -r - d)) %*%
    replace(diag(4L), cbind(3L, 4L), -1 / d)
}

.projected <- function(points, view) grDevices::trans3d(points[, 1L], points[, 2L], points[, 3L], view)

# The brightness of each facet, from 0 to 1, for a light at these angles. `corners` has them in the unit cube.
.facetLight <- function(corners, ltheta, lphi, shade) {
  u <- corners[[3L]] - corners[[1L]]
  v <- corners[[4L]] - corners[[2L]]
  turned <- function(rows, by) rows[, (0:2 + by) %% 3L + 1L, drop = FALSE]
  normal <- turned(u, 1L) * turned(v, 2L) - turned(u, 2L) * turned(v, 1L)
  light <- (c(0, -1, 0, 1) %*% .rotation(-lphi, 2L, 3L) %*% .rotation(ltheta, 1L, 2L))[1:3]
  c((1 + normal %*% light / sqrt(rowSums(normal^2))) / 2)^shade
}

# Far facets are drawn first, so that near ones hide them.
.drawFacets <- function(grid, view, col, border, light, ...) {
  points <- cbind(grid$x[row(grid$z)], grid$y[col(grid$z)], c(grid$z), 1)
  rows <- nrow(grid$z)
  first <- which(row(grid$z) < rows & col(grid$z) < ncol(grid$z))
  corners <- lapply(c(0L, 1L, rows + 1L, rows), function(step) points[first + step, , drop = FALSE])
  col <- rep_len(col, length(first))
  if (!is.null(light)) {
    levels <- grDevices::col2rgb(col, alpha = TRUE) / 255
    shaded <- t(levels[1:3, , drop = FALSE]) * .ifNa(light(corners), 1)
    col <- grDevices::rgb(shaded, alpha = levels[4L, ])
  }
  ground <- (corners[[1L]] + corners[[3L]]) / 2
  farFirst <- order(-ground[, -3L, drop = FALSE] %*% view[-3L, 4L])
  farFirst <- farFirst[!is.na(Reduce(`+`, corners)[farFirst, 3L])]
  seen <- lapply(corners, function(at) .projected(at[farFirst, , drop = FALSE], view))
  outlines <- function(axis) c(rbind(do.call(rbind, lapply(seen, `[[`, axis)), NA))
  if (length(border) > 1L) border <- rep_len(border, length(first))[farFirst]
  polygon(outlines("x"), outlines("y"), col = col[farFirst], border = border, ...)
}

# The corners of the box count in binary, x fastest. Each axis is labelled along its lowest or leftmost edge.
.labelBoxEdges <- function(seen, titles) {
  for (axis in 1:3) {
    step <- 2L^(axis - 1L)
    from <- which((0:7 %/% step) %% 2L == 0L)
    middle <- lapply(seen, function(at) (at[from] + at[from + step]) / 2)
    edge <- which.min(if (axis == 3L) middle$x else middle$y)
    ends <- from[edge] + c(0L, step)
    angle <- atan(diff(seen$y[ends]) / diff(seen$x[ends])) * 180 / pi
    if (axis == 3L) angle <- angle %% 180
    text(middle$x[edge], middle$y[edge], titles[[axis]],
      srt = .ifNa(angle, 0), adj = c(0.5, if (axis == 3L) -1 else 2), xpd = TRUE
    )
  }
}

persp <- function(x, ...) UseMethod("persp")

persp.default <- function(x = NULL, y = NULL, z = NULL, xlim = range(grid$x), ylim = range(grid$y),
                          zlim = range(grid$z, na.rm = TRUE), xlab = deparse1(substitute(x)),
                          ylab = if (is.null(y)) "Y" else deparse1(substitute(y)),
                          zlab = if (is.null(z)) "Z" else deparse1(substitute(z)), main = NULL, sub = NULL,
                          theta = 0, phi = 15, r = sqrt(3), d = 1, scale = TRUE, expand = 1, col = "white",
                          border = NULL, ltheta = -135, lphi = 0, shade = NA, box = TRUE, axes = TRUE,
                          nticks = 5, ticktype = "simple", ...) {
  grid <- grDevices:::.gridValues(x, y, z)
  if (ticktype != "simple") grDevices:::.warnUnsupported("argument 'ticktype' of 'persp'")
  limits <- cbind(xlim, ylim, zlim, deparse.level = 0L)
  isEmpty <- !(limits[2L, ] > limits[1L, ])
  if (any(isEmpty)) stop(sprintf("invalid '%s' limits", c("x", "y", "z")[isEmpty][1L]))
  view <- .viewMatrix(limits, theta, phi, r, d, scale, expand)
  cube <- as.matrix(expand.grid(xlim, ylim, zlim))
  seen <- .projected(cube, view)
  plot.new()
  plot.window(range(seen$x), range(seen$y), asp = 1)
  from <- c(1L, 3L, 5L, 7L, 1L, 2L, 5L, 6L, 1:4)
  to <- from + rep(c(1L, 2L, 4L), each = 4L)
  if (box) segments(seen$x[from], seen$y[from], seen$x[to], seen$y[to])
  if (box && axes) .labelBoxEdges(seen, list(xlab, ylab, zlab))
  toCube <- diag(c(c(1, 1, expand) / (limits[2L, ] - limits[1L, ]), 1))
  light <- function(corners) .facetLight(lapply(corners, `%*%`, toCube), ltheta, lphi, shade)
  .drawFacets(grid, view, col, border, if (!is.na(shade)) light, ...)
  title(main = main, sub = sub, ...)
  invisible(view)
}
