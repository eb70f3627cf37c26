# A package is about to draw, so the companion takes over the current device. This closes it, and says how it stood.
.yieldDevice <- function() {
  p <- .parameters()
  file <- grDevices:::.deviceFile()
  if (!is.na(file) && p$.started) {
    .refuse("a package drawing on an svg() file that was begun before it was loaded")
  }
  if (p$.deviceFamily != "sans") p$family <- .family(p)
  layout <- c("mfrow", "oma", "mar")
  ofPlot <- c("mfg", "xlog", "ylog", "usr", "xaxp", "yaxp", "new")
  derived <- c(.readOnlyParameters, names(.regionOf), "mfcol")
  styles <- setdiff(names(.defaultParameters), c(layout, ofPlot, derived))
  grDevices:::.yieldCurrent()
  list(
    size = p$din, file = if (!is.na(file)) file,
    settings = p[c(layout, styles)], plot = if (p$.started) p[ofPlot]
  )
}
