# The devices that write files. But for svg(), they are opened in the companion if there is one.

.leaveToCompanion <- function(device) {
  if (.hasCompanion()) .unsupported(sprintf("writing a file with %s(), unlike svg(),", device))
}

.warnArguments <- function(device, names) {
  for (name in names) .warnUnsupported(sprintf("argument '%s' of '%s'", name, device))
}

# A file's name may have one place for the number of the page.
.isPageTemplate <- function(name) {
  unescaped <- gsub("%%", "", name[1L], fixed = TRUE)
  !grepl("%", sub("%[#0 +-]*[0-9.]*[dioxX]", "", unescaped), fixed = TRUE)
}

.fileTemplate <- function(filename, call = sys.call(-1L)) {
  if (!is.character(filename) || is.na(filename[1L])) stop(simpleError("invalid 'filename' argument", call))
  if (!.isPageTemplate(filename)) stop(simpleError("invalid 'filename'", call))
  filename[1L]
}

svg <- function(filename = if (onefile) "Rplots.svg" else "Rplot%03d.svg", width = 7, height = 7,
                pointsize = 12, onefile = FALSE, family = "sans", bg = "white", ...) {
  if (.isCompanionRunning()) .heldByCompanion("a graphics device")
  if (onefile && !missing(onefile)) .warnUnsupported("keeping several pages in one SVG file")
  .warnArguments("svg", ...names())
  output <- list(format = "svg", name = .fileTemplate(filename))
  .startDevice("svg", c(width, height), pointsize, bg, family, output)
}

png <- function(filename = "Rplot%03d.png", width = 480, height = 480, units = "px", pointsize = 12,
                bg = "white", res = NA, ..., type = c("cairo", "cairo-png", "Xlib", "quartz"), antialias) {
  .startBitmap("png", filename, width, height, units, pointsize, bg, res, list(...), type, antialias)
}

jpeg <- function(filename = "Rplot%03d.jpeg", width = 480, height = 480, units = "px", pointsize = 12,
                 quality = 75, bg = "white", res = NA, ..., type = c("cairo", "Xlib", "quartz"), antialias) {
  if (!isTRUE(quality >= 0 && quality <= 100)) stop("invalid 'quality' argument")
  .startBitmap("jpeg", filename, width, height, units, pointsize, bg, res, list(...), type, antialias, quality)
}

bmp <- function(filename = "Rplot%03d.bmp", width = 480, height = 480, units = "px", pointsize = 12,
                bg = "white", res = NA, ..., type = c("cairo", "Xlib", "quartz"), antialias) {
  .startBitmap("bmp", filename, width, height, units, pointsize, bg, res, list(...), type, antialias)
}

tiff <- function(filename = "Rplot%03d.tiff", width = 480, height = 480, units = "px", pointsize = 12,
                 compression = "none", bg = "white", res = NA, ..., type = c("cairo", "Xlib", "quartz"),
                 antialias) {
  .startBitmap("tiff", filename, width, height, units, pointsize, bg, res, list(...), type, antialias)
  if (compression[1L] != "none") .warnUnsupported("compressing a TIFF file")
}

.longestBitmapSide <- 32767L

# Each `type` is a way for R to draw the same picture, and rscope has one.
.startBitmap <- function(format, filename, width, height, units, pointsize, bg, res, others, type, antialias,
                         quality = NA) {
  .leaveToCompanion(format)
  call <- sys.call(-1L)
  refuse <- function(...) stop(simpleError(paste0(...), call))
  name <- .fileTemplate(filename, call)
  match.arg(type[1L], c("cairo", "cairo-png", "Xlib", "quartz", "windows"))
  smoothing <- if (missing(antialias)) "default" else antialias
  smoothing <- match.arg(smoothing, c("default", "none", "gray", "subpixel", "cleartype"))
  units <- match.arg(units, c("in", "px", "cm", "mm"))
  if (units != "px" && is.na(res)) refuse("'res' must be specified unless 'units = \"px\"'")
  if (isTRUE(res < 1)) refuse("invalid 'res' argument")

  perUnit <- switch(units, px = 1, `in` = res, cm = res / 2.54, mm = res / 25.4)
  pixels <- trunc(c(width = width[[1L]], height = height[[1L]]) * perUnit)
  for (side in names(pixels)) if (!isTRUE(pixels[[side]] >= 1)) refuse("invalid '", side, "' argument")
  if (any(pixels > .longestBitmapSide)) refuse("unable to start device '", format, "'")

  .warnArguments(format, setdiff(names(others), "family"))
  resolution <- if (is.na(res)) 72 else trunc(res)
  output <- list(
    format = format, name = name, pixels = pixels, res = trunc(res), quality = quality,
    antialias = smoothing != "none"
  )
  .startDevice(format, pixels / resolution, pointsize, bg, others$family %||% "", output, resolution, call = call)
}

# In inches, upright.
.papers <- list(a4 = c(21, 29.7) / 2.54, letter = c(8.5, 11), us = c(8.5, 11), legal = c(8.5, 14), executive = c(7.25, 10.5))

.paperSize <- function(paper, call) {
  name <- tolower(if (paper == "default") getOption("papersize", "a4") else paper)
  if (name %in% c("a4r", "usr")) return(rev(.papers[[sub("r$", "", name)]]))
  .papers[[name]] %||% stop(simpleError(sprintf("invalid paper type '%s' (pdf)", paper), call))
}

# What the PDF encoder needs, with lengths in points.
.pdfOutput <- function(name, onefile, size, paper = size, isCentred = TRUE, title = "R Graphics Output",
                       version = "1.4", compress = TRUE) {
  list(
    format = "pdf", name = name, onefile = onefile, size = 72 * size, paper = trunc(72 * paper),
    corner = 72 * (paper - size) / 2 * isCentred, title = title, version = version, compress = compress
  )
}

.standardFamilies <- c(
  Helvetica = "sans", sans = "sans", ArialMT = "sans", NimbusSan = "sans", URWHelvetica = "sans",
  Times = "serif", serif = "serif", NimbusRom = "serif", URWTimes = "serif",
  Courier = "mono", mono = "mono", NimbusMon = "mono"
)

# With `useDingbats`, R draws the same circles in another way.
pdf <- function(file = if (onefile) "Rplots.pdf" else "Rplot%03d.pdf", width = 7, height = 7, onefile = TRUE,
                family = "Helvetica", title = "R Graphics Output", fonts = NULL, version = "1.4",
                paper = "special", encoding = "default", bg = "transparent", fg = "black", pointsize = 12,
                pagecentre = TRUE, colormodel = "srgb", useDingbats = FALSE, useKerning = TRUE,
                fillOddEven = FALSE, compress = TRUE) {
  if (!is.null(file)) {
    .leaveToCompanion("pdf")
    if (!is.character(file) || !.isPageTemplate(file)) stop("invalid 'file' argument '", file[1L], "'")
    isLacking <- c(
      family = !family[1L] %in% names(.standardFamilies), fonts = !all(fonts %in% names(.standardFamilies)),
      encoding = !grepl("^(default|ISOLatin[19]|WinAnsi)", encoding), useKerning = !useKerning,
      colormodel = !colormodel %in% c("srgb", "rgb"), fillOddEven = fillOddEven
    )
    .warnArguments("pdf", names(which(isLacking)))
  }
  if (!grepl("^(1\\.[1-7]|2\\.0)$", version)) stop("invalid PDF version")
  size <- sheet <- c(width, height)
  if (paper != "special") {
    sheet <- .paperSize(paper, sys.call())
    size <- ifelse(size < 0.1 | size > sheet - 0.5, sheet - 0.5, size)
  }
  output <- if (!is.null(file) && is.numeric(size)) {
    .pdfOutput(file[1L], onefile, size, sheet, pagecentre, title, as.character(version), compress)
  }
  generic <- if (family[1L] %in% names(.standardFamilies)) .standardFamilies[[family[1L]]] else ""
  .startDevice("pdf", size, pointsize, bg, generic, output, fg = fg, shown = !is.null(file))
}

cairo_pdf <- function(filename = if (onefile) "Rplots.pdf" else "Rplot%03d.pdf", width = 7, height = 7,
                      pointsize = 12, onefile = TRUE, family = "sans", bg = "white", ...) {
  .leaveToCompanion("cairo_pdf")
  .warnArguments("cairo_pdf", ...names())
  size <- c(width, height)
  .startDevice("cairo_pdf", size, pointsize, bg, family, .pdfOutput(.fileTemplate(filename), onefile, size))
}

# Its other arguments shape only the file, whose loss has its own warning.
postscript <- function(file = "Rplots.ps", width = 7, height = 7, ..., family = "", bg = "transparent",
                       pointsize = 12) {
  .leaveToCompanion("postscript")
  list(file, ...)
  .warnUnsupported("writing a file with postscript()")
  .startDevice("postscript", c(width, height), pointsize, bg, family)
}
