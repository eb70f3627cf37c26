# Values on a grid, as coloured cells or as contour lines.

image <- function(x, ...) UseMethod("image")

# The edges of `count` cells, from their middles unless they are edges already.
.cellEdges <- function(at, count) {
  if (length(at) != count) return(at)
  if (count == 1L) return(at + c(-1, 1) * if (at == 0) 1 else 0.4 * abs(at))
  halves <- diff(at) / 2
  c(at[1L] - halves[1L], at + c(halves, halves[count - 1L]))
}

.colourIndex <- function(z, zlim, count, breaks) {
  if (!is.null(breaks)) return(.bincode(z, sort(breaks), TRUE, TRUE))
  if (zlim[1L] == zlim[2L]) zlim <- .cellEdges(zlim[1L], 1L)
  index <- floor((count - 1e-5) * (z - zlim[1L]) / diff(zlim) + 1e-7) + 1
  replace(index, index < 1 | index > count, NA)
}

image.default <- function(x = NULL, y = NULL, z = NULL, zlim = range(grid$z, finite = TRUE),
                          xlim = range(across), ylim = range(up),
                          col = grDevices::hcl.colors(12, "YlOrRd", rev = TRUE), add = FALSE, xaxs = "i",
                          yaxs = "i", xlab = titles[1L], ylab = titles[2L], breaks = NULL, oldstyle = FALSE,
                          useRaster = FALSE, ...) {
  titles <- if (is.null(z) || is.null(x)) c("", "") else c(deparse1(substitute(x)), deparse1(substitute(y)))
  grid <- grDevices:::.gridValues(x, y, z)
  across <- .cellEdges(grid$x, nrow(grid$z))
  up <- .cellEdges(grid$y, ncol(grid$z))
  if (any(c(length(across), length(up)) != dim(grid$z) + 1L)) {
    stop("dimensions of z are not length(x)(-1) times length(y)(-1)")
  }
  if (!is.null(breaks) && length(breaks) != length(col) + 1L) stop("must have one more break than colour")
  if (oldstyle) grDevices:::.warnUnsupported("argument 'oldstyle' of 'image'")
  if (!add) plot(NULL, xlim = xlim, ylim = ylim, xaxs = xaxs, yaxs = yaxs, xlab = xlab, ylab = ylab, ...)
  fill <- col[.colourIndex(c(grid$z), zlim, length(col), breaks)]
  i <- c(row(grid$z))
  j <- c(col(grid$z))
  # A thin border hides the seams that viewers leave between cells.
  rect(across[i], up[j], across[i + 1L], up[j + 1L], col = fill, border = fill, lty = 1L, lwd = 0.5)
}

contour <- function(x, ...) UseMethod("contour")

# Writes the label in a gap in the middle of the line, if the line is long enough.
.drawContour <- function(p, line, label) {
  font <- .font(p)
  x <- .toInches(p, 1L, line$x)
  y <- .toInches(p, 2L, line$y)
  travelled <- cumsum(c(0, sqrt(diff(x)^2 + diff(y)^2)))
  width <- if (is.null(label)) Inf else .textWidths(label, font) + 0.05
  if (max(travelled) > 3 * width) {
    middle <- which.min(abs(travelled - max(travelled) / 2))
    hidden <- which(abs(travelled - travelled[middle]) <= width / 2)
    ends <- pmin(pmax(range(hidden) + c(-1L, 1L), 1L), length(x))
    angle <- .ifNa(atan(diff(y[ends]) / diff(x[ends])) * 180 / pi, 0)
    .drawLabels(x[middle], y[middle], label, 0.5, 0.5, angle, font, .clipBox(p))
    x[hidden] <- NA
  }
  .drawPaths(x, y, length(x), "open", .pen(p), .clipBox(p))
}

contour.default <- function(x = NULL, y = NULL, z = NULL, nlevels = 10, levels = pretty(zlim, nlevels),
                            labels = NULL, xlim = range(grid$x), ylim = range(grid$y),
                            zlim = range(grid$z, finite = TRUE), labcex = 0.6, drawlabels = TRUE,
                            method = "flattest", vfont = NULL, axes = TRUE, frame.plot = axes,
                            col = par("fg"), lty = par("lty"), lwd = par("lwd"), add = FALSE, ...) {
  grid <- grDevices:::.gridValues(x, y, z)
  if (any(lengths(grid[c("x", "y")]) != dim(grid$z))) stop("dimensions of 'x', 'y' and 'z' do not match")
  if (!missing(method)) grDevices:::.warnUnsupported("argument 'method' of 'contour'")
  if (!is.null(vfont)) grDevices:::.warnUnsupported("a Hershey font")
  if (!add) {
    blank <- function(..., xlab = "", ylab = "") plot(xlim, ylim, type = "n", xlab = xlab, ylab = ylab, ...)
    blank(xlim = xlim, ylim = ylim, axes = axes, frame.plot = frame.plot, ...)
  }
  for (i in seq_along(levels)) {
    p <- .style(col = .cycled(col, i), lty = .cycled(lty, i), lwd = .cycled(lwd, i), cex = labcex)
    label <- if (drawlabels) .asLabels(.cycled(labels %||% signif(levels, 7L), i))
    for (line in grDevices:::.traceContours(grid$x, grid$y, grid$z, levels[i])) .drawContour(p, line, label)
  }
}
