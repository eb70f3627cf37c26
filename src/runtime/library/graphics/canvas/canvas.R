# Turns graphical parameters into the pens and fonts that the kernels take. Positions are in inches.

.lineEnds <- c("round", "butt", "square")
.lineJoins <- c("round", "mitre", "bevel")

.lineStyleName <- function(value, choices, what) {
  name <- choices[if (is.character(value)) match(value, choices) else value %% 3L + 1L]
  if (is.na(name)) stop("invalid line ", what, call. = FALSE)
  name
}

.pen <- function(p, stroke = p$col, fill = NA, lty = p$lty, lwd = p$lwd, density = NA, angle = 45) {
  list(
    stroke = stroke, fill = fill, lwd = lwd, lty = lty, cap = p$lend, join = p$ljoin, mitre = p$lmitre,
    density = density, angle = angle
  )
}

.family <- function(p) if (nzchar(p$family)) p$family else p$.deviceFamily

# Sizes are whole points, as on Rscript's default device.
.font <- function(p, cex = p$cex, font = p$font, col = p$col) {
  if (any(font == 5L, na.rm = TRUE)) grDevices:::.warnUnsupported("the symbol font, font = 5,")
  if (startsWith(p$family, "Hershey")) grDevices:::.warnUnsupported("a Hershey font")
  size <- floor(p$ps * cex + 0.5)
  leading <- p$lheight * 1.2 * p$ps * cex / pmax(size, 1)
  list(size = size, face = font, family = .family(p), leading = leading, colour = col)
}

.clipBox <- function(p, xpd = p$xpd) {
  if (is.na(xpd)) .pageBox(p) else if (xpd) .figureBox(p) else p$.clip %||% .plotBox(p)
}

# What is drawn in the margins is not cut to the plot region.
.marginClip <- function(p, outer = FALSE) .clipBox(p, if (outer || is.na(p$xpd)) NA else TRUE)

# A character vector, or an expression for plotmath.
.asLabels <- function(labels) if (is.language(labels)) as.expression(labels) else as.character(labels)

.drawLabels <- function(x, y, labels, across, up, angle, font, clip) {
  labels <- .asLabels(labels)
  if (length(labels) == 0L || length(x) == 0L || length(y) == 0L) return(invisible())
  count <- max(length(x), length(y))
  placing <- list(across = across, up = up, angle = angle)
  .drawText(rep_len(x, count), rep_len(y, count), labels, placing, font, clip)
}
