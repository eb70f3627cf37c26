# User coordinates, and how they map to the page. An `axis` is 1 for x and 2 for y.

.usrOf <- function(p, axis) p$usr[2L * axis - 1:0]
.isLog <- function(p, axis) if (axis == 1L) p$xlog else p$ylog
.axisOf <- function(side) 2L - side %% 2L

# The ends of an axis in user coordinates, where `usr` has their logarithms.
.limitsOf <- function(p, axis) if (.isLog(p, axis)) 10^.usrOf(p, axis) else .usrOf(p, axis)

.fromInches <- function(p, axis, inches) {
  usr <- .usrOf(p, axis)
  ends <- .plotBox(p)[2L * axis - 1:0]
  values <- usr[1L] + (inches - ends[1L]) / (ends[2L] - ends[1L]) * (usr[2L] - usr[1L])
  if (.isLog(p, axis)) 10^values else values
}

.axisRange <- function(limits, log, style) {
  if (log) limits <- log10(limits)
  size <- max(abs(limits))
  if (size == 0) {
    limits <- c(-1, 1)
  } else if (abs(limits[2L] - limits[1L]) < size * 16 * .Machine$double.eps) {
    limits <- limits + c(-1, 1) * size * if (limits[1L] == limits[2L]) 0.4 else 0.01
  }
  if (style == "r") limits + c(-0.04, 0.04) * (limits[2L] - limits[1L]) else limits
}

.withTicks <- function(p, lab = p$lab) {
  p$xaxp <- grDevices:::.axp(p$usr[1:2], lab[1L], p$xlog)
  p$yaxp <- grDevices:::.axp(p$usr[3:4], lab[2L], p$ylog)
  p
}

.checkedLimits <- function(limits, name, log, call) {
  fail <- function(text) stop(simpleError(text, call))
  if (!is.numeric(unclass(limits)) && !is.logical(limits) || length(limits) != 2L) {
    fail(sprintf("invalid '%s' value", name))
  }
  limits <- as.double(limits)
  if (!all(is.finite(limits))) fail(sprintf("need finite '%s' values", name))
  if (log && any(limits < 0)) fail("Logarithmic axis must have positive limits")
  if (log && any(limits == 0)) {
    warning(simpleWarning(sprintf("nonfinite axis limits: '%s' includes 0 on a log scale", name), call))
    limits[limits == 0] <- 1e-307
  }
  limits
}

plot.window <- function(xlim, ylim, log = "", asp = NA, ...) {
  call <- sys.call()
  p <- .parameters()
  inline <- .withInline(p, list(...), call)
  if (!is.character(log)) stop("\"log=\" specification must be character")
  if (grepl("[^xy]", log)) stop(sprintf("invalid \"log=%s\" specification", log))
  p$xlog <- grepl("x", log, fixed = TRUE)
  p$ylog <- grepl("y", log, fixed = TRUE)
  limits <- c(.checkedLimits(xlim, "xlim", p$xlog, call), .checkedLimits(ylim, "ylim", p$ylog, call))
  if (isTRUE(asp > 0) && !nzchar(log)) {
    spans <- .boxSize(limits)
    wanted <- max(abs(spans) / c(asp, 1) / p$pin) * p$pin * c(asp, 1)
    limits <- .centred(wanted * ifelse(spans < 0, -1, 1), limits[c(1L, 3L)] + spans / 2)
  }
  p$usr <- c(.axisRange(limits[1:2], p$xlog, inline$xaxs), .axisRange(limits[3:4], p$ylog, inline$yaxs))
  .storeParameters(.withTicks(p, inline$lab))
  invisible()
}

clip <- function(x1, x2, y1, y2) {
  p <- .style()
  p$.clip <- c(sort(.toInches(p, 1L, c(x1, x2))), sort(.toInches(p, 2L, c(y1, y2))))
  .storeParameters(p)
  invisible()
}

.convertCoordinates <- function(values, axis, from, to) {
  p <- .parameters()
  units <- c("device", "ndc", "nic", "nfc", "user", "inches", "lines", "chars", "npc")
  # Where 0 and 1 lie, in inches.
  endsOf <- function(unit) {
    box <- switch(unit, ndc = .pageBox(p), nic = .innerBox(p), nfc = .figureBox(p), npc = .plotBox(p))
    if (!is.null(box)) return(box[2L * axis - 1:0])
    c(0, switch(unit, device = p$cin[1L] / p$cra[1L], inches = 1, lines = .marginLine(p), chars = p$csi))
  }
  from <- match.arg(from, units)
  to <- match.arg(to, units)
  inches <- if (from == "user") .toInches(p, axis, values) else endsOf(from)[1L] + values * diff(endsOf(from))
  if (to == "user") .fromInches(p, axis, inches) else (inches - endsOf(to)[1L]) / diff(endsOf(to))
}

grconvertX <- function(x, from = "user", to = "user") .convertCoordinates(x, 1L, from, to)
grconvertY <- function(y, from = "user", to = "user") .convertCoordinates(y, 2L, from, to)

.userPerInch <- function(p) .boxSize(p$usr) / p$pin

xinch <- function(x = 1, warn.log = TRUE) {
  if (warn.log && par("xlog")) warning("x log scale:  xinch() is nonsense")
  x * .userPerInch(.parameters())[1L]
}

yinch <- function(y = 1, warn.log = TRUE) {
  if (warn.log && par("ylog")) warning("y log scale:  yinch() is nonsense")
  y * .userPerInch(.parameters())[2L]
}

xyinch <- function(xy = 1, warn.log = TRUE) {
  if (warn.log && (par("xlog") || par("ylog"))) warning("log scale:  xyinch() is nonsense")
  xy * .userPerInch(.parameters())
}
