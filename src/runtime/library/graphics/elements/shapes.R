# Straight lines and filled shapes.

# The ends of segments, or corners of rectangles.
.cornersInInches <- function(p, x0, y0, x1, y1) {
  corners <- list(
    x0 = .toInches(p, 1L, x0), y0 = .toInches(p, 2L, y0), x1 = .toInches(p, 1L, x1), y1 = .toInches(p, 2L, y1)
  )
  counts <- lengths(corners, use.names = FALSE)
  if (min(counts) == 0L && max(counts) > 0L) {
    stop(simpleError("cannot mix zero-length and non-zero-length coordinates", sys.call(-1L)))
  }
  corners
}

segments <- function(x0, y0, x1 = x0, y1 = y0, col = par("fg"), lty = par("lty"), lwd = par("lwd"), ...) {
  if (missing(x1) && missing(y1)) stop("one of 'x1' and 'y1' must be given")
  p <- .style(col = col, lty = lty, lwd = lwd, ...)
  ends <- .cornersInInches(p, x0, y0, x1, y1)
  .drawSegments(ends$x0, ends$y0, ends$x1, ends$y1, .pen(p), .clipBox(p))
}

.drawArrowHeads <- function(p, x, y, direction, length, angle) {
  barbs <- rbind(direction + angle * pi / 180, direction, direction - angle * pi / 180)
  reach <- c(length, 0, length)
  x <- rep(x, each = 3L) + reach * cos(barbs)
  y <- rep(y, each = 3L) + reach * sin(barbs)
  .drawPaths(x, y, 3L * seq_along(direction), "open", .pen(p), .clipBox(p))
}

arrows <- function(x0, y0, x1 = x0, y1 = y0, length = 0.25, angle = 30, code = 2, col = par("fg"),
                   lty = par("lty"), lwd = par("lwd"), ...) {
  if (missing(x1) && missing(y1)) stop("one of 'x1' and 'y1' must be given")
  p <- .style(col = col, lty = lty, lwd = lwd, ...)
  if (!code[1L] %in% 0:3) stop("invalid arrow head specification")
  ends <- .cornersInInches(p, x0, y0, x1, y1)
  .drawSegments(ends$x0, ends$y0, ends$x1, ends$y1, .pen(p), .clipBox(p))
  if (code[1L] == 0 || length[1L] == 0) return(invisible())
  ends <- lapply(ends, rep_len, max(lengths(ends)))
  dx <- ends$x1 - ends$x0
  dy <- ends$y1 - ends$y0
  direction <- atan2(dy, dx)
  for (i in which(sqrt(dx^2 + dy^2) < 0.001)) {
    warning("zero-length arrow is of indeterminate angle and so skipped")
    direction[i] <- NA
  }
  if (code[1L] != 2) .drawArrowHeads(p, ends$x0, ends$y0, direction, length[1L], angle[1L])
  if (code[1L] != 1) .drawArrowHeads(p, ends$x1, ends$y1, direction + pi, length[1L], angle[1L])
  invisible()
}

# With a `density`, the colour is that of the shading lines, and by default of the border too.
.areaPen <- function(p, col, border, density, angle) {
  isShaded <- any(density >= 0, na.rm = TRUE)
  if (isShaded) {
    if (length(col) == 0L || identical(col, NA)) col <- p$fg
    if (is.null(border) || isTRUE(border)) border <- col
    count <- max(length(col), length(density))
    col <- replace(rep_len(col, count), rep_len(density, count) %in% 0, NA)
  }
  if (is.null(border) || isTRUE(border)) border <- p$fg
  if (isFALSE(border)) border <- NA
  .pen(p, border, col, density = if (isShaded) density else NA, angle = angle)
}

rect <- function(xleft, ybottom, xright, ytop, density = NULL, angle = 45, col = NA, border = NULL,
                 lty = par("lty"), lwd = par("lwd"), ...) {
  p <- .style(lty = lty, lwd = lwd, ...)
  at <- .cornersInInches(p, xleft, ybottom, xright, ytop)
  .drawRectangles(at$x0, at$y0, at$x1, at$y1, .areaPen(p, col, border, density, angle), .clipBox(p))
}

polygon <- function(x, y = NULL, density = NULL, angle = 45, border = NULL, col = NA, lty = par("lty"), ...,
                    fillOddEven = FALSE) {
  xy <- grDevices::xy.coords(x, y, setLab = FALSE)
  p <- .style(lty = lty, ...)
  x <- .toInches(p, 1L, xy$x)
  y <- .toInches(p, 2L, xy$y)
  isCorner <- is.finite(x + y)
  ends <- which(isCorner & !c(isCorner[-1L], FALSE))
  pen <- .areaPen(p, col, border, density, angle)
  .drawPaths(x, y, ends, if (fillOddEven) "evenodd" else "nonzero", pen, .clipBox(p))
}

polypath <- function(x, y = NULL, border = NULL, col = NA, lty = par("lty"), rule = "winding", ...) {
  xy <- grDevices::xy.coords(x, y, setLab = FALSE)
  p <- .style(lty = lty, ...)
  outline <- if (match.arg(rule, c("winding", "evenodd")) == "winding") "nonzero" else "evenodd"
  pen <- .areaPen(p, col, border, NULL, 0)
  .drawPaths(.toInches(p, 1L, xy$x), .toInches(p, 2L, xy$y), length(xy$x), outline, pen, .clipBox(p))
}

.lineCoefficients <- function(model) {
  coefficients <- as.vector(stats::coef(model))
  count <- length(coefficients)
  if (count > 2L) {
    text <- sprintf("only using the first two of %d regression coefficients", count)
    warning(simpleWarning(text, sys.call(-1L)))
  }
  if (count == 1L) c(0, coefficients) else coefficients
}

# With `untf`, the line is straight in the data's units, and so curves on a log axis.
.drawSlope <- function(p, a, b, untf) {
  clip <- .clipBox(p)
  across <- seq(clip[1L], clip[2L], length.out = if (untf) 101L else 2L)
  if (!untf) p$xlog <- p$ylog <- FALSE
  up <- .toInches(p, 2L, a + b * .fromInches(p, 1L, across))
  .drawPaths(across, up, length(up), "open", .pen(p), clip)
}

abline <- function(a = NULL, b = NULL, h = NULL, v = NULL, reg = NULL, coef = NULL, untf = FALSE, ...) {
  if (is.list(a) || isS4(a)) reg <- a
  if (!is.null(reg)) coef <- .lineCoefficients(reg)
  if (is.null(coef)) coef <- if (is.null(b)) a else c(a[1L], b[1L])
  p <- .style(...)
  clip <- .clipBox(p)
  if (!is.null(coef)) {
    if (length(coef) < 2L) stop("invalid a=, b= specification")
    if (!all(is.finite(coef[1:2]))) stop("'a' and 'b' must be finite")
    .drawSlope(p, coef[[1L]], coef[[2L]], untf)
  }
  if (length(h)) .drawSegments(clip[1L], .toInches(p, 2L, h), clip[2L], .toInches(p, 2L, h), .pen(p), clip)
  if (length(v)) .drawSegments(.toInches(p, 1L, v), clip[3L], .toInches(p, 1L, v), clip[4L], .pen(p), clip)
  invisible()
}

box <- function(which = "plot", lty = "solid", ...) {
  which <- match.arg(which, c("plot", "figure", "inner", "outer"))
  p <- .style(lty = lty, ...)
  edges <- switch(which, plot = .plotBox, figure = .figureBox, inner = .innerBox, outer = .pageBox)(p)
  # The corners go anticlockwise from the bottom left.
  corners <- switch(if (which == "plot") tolower(p$bty) else "o",
    o = c(1:4, 1L), l = c(4L, 1L, 2L), `7` = 2:4, c = , `[` = c(3L, 4L, 1L, 2L), `]` = 1:4, u = c(4L, 1:3)
  )
  pen <- .pen(p, if (!"col" %in% ...names() && "fg" %in% ...names()) p$fg else p$col)
  x <- edges[c(1L, 2L, 2L, 1L)][corners]
  y <- edges[c(3L, 3L, 4L, 4L)][corners]
  if (length(corners)) .drawPaths(x, y, length(x), "open", pen, .pageBox(p))
  invisible()
}
