# Axes, and what lines up with their ticks.

axTicks <- function(side, axp = NULL, usr = NULL, log = NULL, nintLog = NULL) {
  axis <- .axisOf(side)
  if (is.null(axp)) axp <- par(c("xaxp", "yaxp")[axis])
  if (!is.numeric(axp) || length(axp) != 3L) stop("invalid 'axp'")
  if (is.null(log)) log <- .isLog(.parameters(), axis)
  if (!log || axp[3L] <= 0) return(seq.int(axp[1L], axp[2L], length.out = 1L + abs(axp[3L])))
  p <- .parameters()
  grDevices::axisTicks(usr %||% .usrOf(p, axis), TRUE, axp, nintLog %||% p$lab[axis])
}

.defaultTicks <- function(p, axis) {
  grDevices::axisTicks(.usrOf(p, axis), .isLog(p, axis), if (axis == 1L) p$xaxp else p$yaxp, p$lab[axis])
}

# Lines are given by their positions along the side and out from it.
.drawBesideAxis <- function(p, side, along0, out0, along1, out1, pen) {
  if (side %% 2L == 1L) {
    .drawSegments(along0, out0, along1, out1, pen, .pageBox(p))
  } else {
    .drawSegments(out0, along0, out1, along1, pen, .pageBox(p))
  }
}

# How many lines further out than usual an axis lies, given as such or by a position on the other axis.
.axisOffset <- function(p, side, box, line, pos) {
  if (is.na(pos)) return(.ifNa(line, 0))
  edges <- .marginPosition(p, box, side, 0:1)
  (.toInches(p, 3L - .axisOf(side), pos) - edges[1L]) / diff(edges) - p$mgp[3L]
}

# In lines, outward.
.tickLength <- function(p, side) {
  if (is.na(p$tck)) return(-p$tcl)
  -p$tck * (if (abs(p$tck) > 0.5) p$pin[3L - .axisOf(side)] else min(p$pin)) / .marginLine(p)
}

# Leaves out each label that would crowd the one before it.
.uncrowded <- function(along, extents, gap) {
  isKept <- logical(length(along))
  reached <- -Inf
  for (i in order(along)) {
    isKept[i] <- along[i] - extents[i] / 2 - reached >= gap
    if (isKept[i]) reached <- along[i] + extents[i] / 2
  }
  isKept
}

.drawTickLabels <- function(p, side, labels, along, line, hadj, padj, font, gap, outer) {
  font <- .font(p, p$.baseCex * p$cex.axis, .ifNa(font, p$font.axis), p$col.axis)
  isPerpendicular <- .isPerpendicular(side, p$las)
  measure <- if (isPerpendicular) .textHeights else .textWidths
  gap <- .ifNa(gap, if (isPerpendicular) 0.25 else 1) * measure("m", font)
  shown <- which(!is.na(along))
  if (is.character(labels)) {
    shown <- shown[!is.na(labels[shown]) & nzchar(labels[shown])]
    shown <- shown[.uncrowded(along[shown], measure(labels[shown], font), gap)]
  }
  .drawInMargin(p, labels[shown], side, line, along[shown], hadj, padj, p$las, font, outer)
}

axis <- function(side, at = NULL, labels = TRUE, tick = TRUE, line = NA, pos = NA, outer = FALSE, font = NA,
                 lty = "solid", lwd = 1, lwd.ticks = lwd, col = NULL, col.ticks = NULL, hadj = NA, padj = NA,
                 gap.axis = NA, ...) {
  p <- .style(..., xpd = NA)
  if (!side[1L] %in% 1:4) stop(sprintf("invalid axis number %d", side[1L]))
  axis <- .axisOf(side)
  hasOwnLabels <- !is.logical(labels) && !is.null(labels)
  if (hasOwnLabels) labels <- .asLabels(labels)
  if (is.null(at) && hasOwnLabels) stop("'labels' is supplied and not 'at'")
  given <- at
  at <- if (is.null(at)) .defaultTicks(p, axis) else as.double(at)
  if (hasOwnLabels && length(at) != length(labels)) {
    stop(sprintf("'at' and 'labels' lengths differ, %d != %d", length(at), length(labels)))
  }
  if (length(at) == 0L) return(invisible())
  if (!any(is.finite(at))) stop("no locations are finite")
  value <- sort(if (is.object(given) && is.double(given)) given else at, na.last = TRUE)
  if (c(p$xaxt, p$yaxt)[axis] == "n") return(invisible(value))

  box <- if (outer) .innerBox(p) else .plotBox(p)
  offset <- .axisOffset(p, side, box, line, pos)
  ends <- .plotBox(p)[2L * axis - 1:0]
  along <- .toInches(p, axis, at)
  span <- pmin(pmax(range(along[is.finite(along)], if (!any(is.finite(along))) ends), ends[1L]), ends[2L])
  along[along < ends[1L] - 1e-6 | along > ends[2L] + 1e-6] <- NA
  out <- .marginPosition(p, box, side, p$mgp[3L] + offset + c(0, .tickLength(p, side)))
  col <- col %||% p$fg
  linePen <- .pen(p, col, NA, lty, lwd)
  tickPen <- .pen(p, col.ticks %||% col, NA, lty, lwd.ticks)
  if (tick && lwd > 0) .drawBesideAxis(p, side, span[1L], out[1L], span[2L], out[1L], linePen)
  if (tick && lwd.ticks > 0) .drawBesideAxis(p, side, along, out[1L], along, out[2L], tickPen)
  if (hasOwnLabels || is.null(labels) || isTRUE(labels[1L])) {
    if (!hasOwnLabels) labels <- format(at, digits = 7L, trim = TRUE)
    .drawTickLabels(p, side, labels, along, p$mgp[2L] + offset, hadj, padj, font, gap.axis, outer)
  }
  invisible(value)
}

Axis <- function(x = NULL, at = NULL, ..., side, labels = NULL) {
  if (is.null(x) && is.null(at)) return(axis(side = side, labels = labels, ...))
  UseMethod("Axis", if (is.null(x)) at else x)
}

Axis.default <- function(x = NULL, at = NULL, ..., side, labels = NULL) {
  axis(side = side, at = at, labels = labels, ...)
}

.gridPositions <- function(p, axis, count) {
  if (is.null(count)) return(axTicks(axis))
  if (is.na(count) || count < 1L) return(NULL)
  usr <- .usrOf(p, axis)
  at <- seq.int(usr[1L], usr[2L], length.out = count + 1L)[-c(1L, count + 1L)]
  if (.isLog(p, axis)) 10^at else at
}

grid <- function(nx = NULL, ny = nx, col = "lightgray", lty = "dotted", lwd = par("lwd"), equilogs = TRUE) {
  p <- .style()
  if (equilogs && (p$xlog || p$ylog)) {
    on.exit(par(p[c("xaxp", "yaxp")]))
    if (p$xlog && p$xaxp[3L] > 0) par(xaxp = c(p$xaxp[1:2], 1))
    if (p$ylog && p$yaxp[3L] > 0) par(yaxp = c(p$yaxp[1:2], 1))
  }
  at <- list(atx = .gridPositions(p, 1L, nx), aty = .gridPositions(p, 2L, ny))
  abline(v = at$atx, h = at$aty, col = col, lty = lty, lwd = lwd)
  invisible(at)
}

rug <- function(x, ticksize = 0.03, side = 1, lwd = 0.5, col = par("fg"), quiet = getOption("warn") < 0,
                ...) {
  x <- as.vector(x)
  x <- x[is.finite(x)]
  limits <- range(.limitsOf(.parameters(), .axisOf(side)))
  if (!quiet && any(x < limits[1L] | x > limits[2L])) warning("some values will be clipped")
  axis(side, at = x, labels = FALSE, lwd = 0, lwd.ticks = lwd, col.ticks = col, tck = ticksize, ...)
}
