# Opening and closing devices. Ours all draw SVG, and only svg() writes it to a file, so the others are opened in
# the companion if there is one.

.startDevice <- function(name, size, pointsize = 12, bg = "white", family = "", file = NULL, shown = TRUE,
                         resolution = 72) {
  if (!is.numeric(size) || length(size) != 2L || !all(is.finite(size) & size > 0)) {
    stop(simpleError("invalid 'width' or 'height'", sys.call(-1L)))
  }
  parameters <- graphics:::.initialParameters(as.double(size), pointsize, bg, family, resolution)
  .openDevice(name, parameters, file, shown)
  invisible()
}

.warnOptions <- function(device, ...) {
  for (name in ...names()) .warnUnsupported(sprintf("argument '%s' of '%s'", name, device))
}

.warnFormat <- function(device) {
  what <- sprintf("writing a file with %s(), unlike svg(),", device)
  if (.hasCompanion()) .unsupported(what) else .warnUnsupported(what)
}

svg <- function(filename = if (onefile) "Rplots.svg" else "Rplot%03d.svg", width = 7, height = 7,
                pointsize = 12, onefile = FALSE, family = "sans", bg = "white", ...) {
  if (.isCompanionRunning()) .heldByCompanion("a graphics device")
  if (onefile && !missing(onefile)) .warnUnsupported("keeping several pages in one SVG file")
  .warnOptions("svg", ...)
  .startDevice("svg", c(width, height), pointsize, bg, if (family == "sans") "" else family, filename)
}

# Other arguments of these devices shape only the file, whose loss has its own warning.
.pageDevice <- function(name, defaultFile) {
  function(file = defaultFile, width = 7, height = 7, ..., family = "", bg = "transparent", pointsize = 12,
           filename) {
    if (!missing(filename)) file <- filename
    list(...)
    if (!is.null(file)) .warnFormat(name)
    .startDevice(name, c(width, height), pointsize, bg, family, shown = !is.null(file))
  }
}

pdf <- .pageDevice("pdf", "Rplots.pdf")
cairo_pdf <- .pageDevice("cairo_pdf", "Rplot%03d.pdf")
postscript <- .pageDevice("postscript", "Rplots.ps")

.bitmapDevice <- function(name) {
  function(filename = paste0("Rplot%03d.", name), width = 480, height = 480, units = "px", pointsize = 12,
           bg = "white", res = NA, ...) {
    list(filename, ...)
    units <- match.arg(units, c("in", "px", "cm", "mm"))
    if (units != "px" && is.na(res)) stop("'res' must be specified unless 'units = \"px\"'")
    resolution <- if (is.na(res)) 72 else res
    perInch <- switch(units, px = resolution, `in` = 1, cm = 2.54, mm = 25.4)
    .warnFormat(name)
    .startDevice(name, c(width, height) / perInch, pointsize, bg, resolution = resolution)
  }
}

png <- .bitmapDevice("png")
jpeg <- .bitmapDevice("jpeg")
bmp <- .bitmapDevice("bmp")
tiff <- .bitmapDevice("tiff")

# The default device has the name and the measures of Rscript's, but writes no file.
dev.new <- function(..., noRStudioGD = FALSE) {
  device <- getOption("device", "pdf")
  if (identical(device, "pdf")) device <- .screenDevice
  match.fun(device)(...)
  invisible()
}

.screenDevice <- function(width = 7, height = 7, pointsize = 12, bg = "transparent", ...) {
  .warnOptions("dev.new", ...)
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
