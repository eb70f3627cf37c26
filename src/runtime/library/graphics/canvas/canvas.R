# Turns graphical parameters into the pens and fonts that the kernels take. Positions are in inches.

.lineTypes <- c(
  blank = "blank", solid = "", dashed = "44", dotted = "13", dotdash = "1343", longdash = "73",
  twodash = "2262"
)
.lineEnds <- c("round", "butt", "square")
.lineJoins <- c("round", "mitre", "bevel")

.lineTypeNames <- function(lty) {
  if (!is.character(lty)) {
    lty <- as.integer(lty)
    return(names(.lineTypes)[ifelse(is.na(lty) | lty <= 0L, 1L, (lty - 1L) %% 6L + 2L)])
  }
  lty[is.na(lty)] <- "blank"
  if (!all(lty %in% names(.lineTypes) | grepl("^([1-9A-Fa-f]{2}){1,4}$", lty))) {
    stop("invalid line type: must be length 2, 4, 6 or 8 which are non-zero", call. = FALSE)
  }
  lty
}

# Lengths on and off, as hexadecimal digits.
.dashes <- function(lty) {
  if (identical(lty, "solid")) return("")
  types <- .lineTypeNames(lty)
  ifelse(types %in% names(.lineTypes), .lineTypes[types], types)
}

.lineStyleName <- function(value, choices, what) {
  name <- choices[if (is.character(value)) match(value, choices) else value %% 3L + 1L]
  if (is.na(name)) stop("invalid line ", what, call. = FALSE)
  name
}

.colours <- function(p, col) {
  grDevices:::.channels(if (length(col) == 0L) NA else col, .storedParameters()$bg)
}

.pen <- function(p, stroke = p$col, fill = NA, lty = p$lty, lwd = p$lwd, density = NA, angle = 45) {
  list(
    stroke = .colours(p, stroke), fill = .colours(p, fill), width = lwd * 0.75,
    dashes = .dashes(lty), cap = p$lend, join = p$ljoin, mitre = p$lmitre, density = density, angle = angle
  )
}

# Sizes are whole points, as on Rscript's default device.
.font <- function(p, cex = p$cex, font = p$font, col = p$col) {
  if (any(font == 5L, na.rm = TRUE)) grDevices:::.warnUnsupported("the symbol font, font = 5,")
  if (startsWith(p$family, "Hershey")) grDevices:::.warnUnsupported("a Hershey font")
  size <- floor(p$ps * cex + 0.5)
  leading <- p$lheight * 1.2 * p$ps * cex / pmax(size, 1)
  list(size = size, face = font, family = p$family, leading = leading, colour = .colours(p, col))
}

.clipBox <- function(p, xpd = p$xpd) {
  if (is.na(xpd)) .pageBox(p) else if (xpd) .figureBox(p) else p$.clip %||% .plotBox(p)
}

# What is drawn in the margins is not cut to the plot region.
.marginClip <- function(p, outer = FALSE) .clipBox(p, if (outer || is.na(p$xpd)) NA else TRUE)

# Each column of the matrices `x` and `y` is a path.
.drawColumns <- function(x, y, outline, pen, clip) {
  .drawPaths(x, y, nrow(x) * seq_len(ncol(x)), outline, pen, clip)
}

.drawSegments <- function(x0, y0, x1, y1, pen, clip) {
  count <- max(length(x0), length(y0), length(x1), length(y1))
  ends <- function(from, to) rbind(rep_len(from, count), rep_len(to, count))
  .drawColumns(ends(x0, x1), ends(y0, y1), "open", pen, clip)
}

.drawRectangles <- function(x0, y0, x1, y1, pen, clip) {
  x <- rbind(x0, x1, x1, x0)
  x[, !is.finite(x0 + x1 + y0 + y1)] <- NA
  .drawColumns(x, rbind(y0, y0, y1, y1), "nonzero", pen, clip)
}

# A character vector, or an expression for plotmath.
.asLabels <- function(labels) if (is.language(labels)) as.expression(labels) else as.character(labels)

.drawLabels <- function(x, y, labels, across, up, angle, font, clip) {
  labels <- .asLabels(labels)
  if (length(labels) == 0L || length(x) == 0L || length(y) == 0L) return(invisible())
  count <- max(length(x), length(y))
  placing <- list(across = across, up = up, angle = angle)
  .drawText(rep_len(x, count), rep_len(y, count), labels, placing, font, clip)
}
