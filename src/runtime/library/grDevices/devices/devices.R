# Opening, choosing and closing devices.

# `output` describes the files that the device writes, for files/output.ts.
.startDevice <- function(name, size, pointsize = 12, bg = "white", family = "", output = NULL, resolution = 72,
                         fg = "black", shown = TRUE, call = sys.call(-1L)) {
  if (!is.numeric(size) || length(size) != 2L || !all(is.finite(size) & size > 0)) {
    stop(simpleError("invalid 'width' or 'height'", call))
  }
  parameters <- graphics:::.initialParameters(as.double(size), pointsize, bg, fg, family, resolution)
  .openDevice(name, parameters, output, shown)
  invisible()
}

# The default device has the name and the measures of Rscript's, but writes no file.
dev.new <- function(..., noRStudioGD = FALSE) {
  device <- getOption("device", "pdf")
  if (identical(device, "pdf")) device <- .screenDevice
  match.fun(device)(...)
  invisible()
}

.screenDevice <- function(width = 7, height = 7, pointsize = 12, bg = "transparent", ...) {
  .warnArguments("dev.new", ...names())
  .startDevice("pdf", c(width, height), pointsize, bg)
}

X11 <- function(display = "", ...) .screenDevice(...)
x11 <- function(display = "", ...) .screenDevice(...)
quartz <- function(title, ...) .screenDevice(...)

dev.off <- function(which = dev.cur()) {
  if (which == 1) stop("cannot shut down device 1 (the null device)")
  .closeDevice(which)
  dev.cur()
}

graphics.off <- function() {
  for (which in dev.list()) .closeDevice(which)
  invisible()
}

.firstDevice <- function(candidates) if (length(candidates)) candidates[1L] else dev.cur()

dev.next <- function(which = dev.cur()) {
  open <- dev.list()
  .firstDevice(c(open[open > which], open))
}

dev.prev <- function(which = dev.cur()) {
  open <- rev(dev.list())
  .firstDevice(c(open[open < which], open))
}

dev.set <- function(which = dev.next()) {
  if (which == 1 || dev.cur() == 1) dev.new() else .selectDevice(which)
  dev.cur()
}

dev.copy <- function(device, ..., which = dev.next()) {
  from <- dev.cur()
  if (from == 1) stop("cannot copy from the null device")
  if (!missing(device)) {
    device(...)
  } else if (which == from) {
    stop("cannot copy device to itself")
  } else {
    dev.set(which)
  }
  .copyPage(from)
  dev.cur()
}

# A device keeps its page for dev.copy() until it is told not to.
dev.control <- function(displaylist = c("inhibit", "enable")) {
  if (.hasCompanion()) .unsupported("recording what a device draws")
  if (dev.cur() == 1) stop("dev.control() called without an open graphics device")
  if (missing(displaylist)) stop("argument is missing with no default")
  .keepPage(match.arg(displaylist) == "enable")
}

# Packages that run code ask for the page after each statement, to see whether there is one.
recordPlot <- function(load = NULL, attach = NULL) {
  if (.hasCompanion()) .unsupported("recording a plot")
  if (dev.cur() == 1) stop("no current device to record from")
  if (graphics:::.parameters()$.started) .unsupported("recording a plot")
  structure(
    list(NULL),
    pid = Sys.getpid(), Rversion = getRversion(), load = as.character(load), attach = as.character(attach),
    class = "recordedplot"
  )
}

dev.print <- function(device = postscript, ...) {
  if (!identical(device, svg) && .hasCompanion()) .unsupported("printing a page to this device")
  from <- dev.cur()
  dev.off(dev.copy(device, ...))
  dev.set(from)
}

dev.copy2pdf <- function(...) dev.print(pdf, ...)

dev.size <- function(units = c("in", "cm", "px")) {
  p <- graphics::par("din", "cra", "cin")
  p$din * switch(match.arg(units), `in` = 1, cm = 2.54, px = p$cra / p$cin)
}

# No device buffers its drawing or has a window, and for those R's functions do nothing too.
dev.hold <- function(level = 1L) invisible(0L)
dev.flush <- function(level = 1L) invisible(0L)
dev.interactive <- function(orNone = FALSE) FALSE

devAskNewPage <- function(ask = NULL) {
  if (is.null(ask)) graphics::par("ask") else invisible(graphics::par(ask = ask)$ask)
}
