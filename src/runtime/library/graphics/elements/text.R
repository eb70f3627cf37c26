# Text in the plot region and in the margins.

text <- function(x, ...) UseMethod("text")

text.default <- function(x, y = NULL, labels = seq_along(x$x), adj = NULL, pos = NULL, offset = 0.5,
                         vfont = NULL, cex = 1, col = NULL, font = NULL, ...) {
  if (!is.null(y) && missing(labels) && mode(y) != "numeric") {
    labels <- y
    y <- NULL
  }
  x <- grDevices::xy.coords(x, y, recycle = TRUE, setLab = FALSE)
  p <- .style(cex = cex, col = col, font = font, ...)
  if (!is.null(vfont)) grDevices:::.warnUnsupported("a Hershey font")
  if (length(labels) == 0L) stop("zero-length 'labels' specified")
  if (!all(pos %in% 1:4)) stop("invalid 'pos' value")
  if (length(x$x) == 0L) return(invisible())
  labels <- .asLabels(labels)
  count <- max(length(x$x), length(labels))
  across <- rep_len(.toInches(p, 1L, x$x), count)
  up <- rep_len(.toInches(p, 2L, x$y), count)
  anchor <- as.list(.ifNa(c(adj, NA, NA)[1:2], c(p$adj, 0.5)))
  if (length(pos)) {
    pos <- rep_len(pos, count)
    distance <- offset * p$csi
    across <- across + c(0, -distance, 0, distance)[pos]
    up <- up + c(-distance, 0, distance, 0)[pos]
    anchor <- list(c(0.5, 1, 0.5, 0)[pos], c(1, 1 / 3, 0, 1 / 3)[pos])
  }
  .drawLabels(across, up, labels, anchor[[1L]], anchor[[2L]], p$srt, .font(p), .clipBox(p))
}

.isPerpendicular <- function(side, las) las == 2L | las == if (side %% 2L == 1L) 3L else 1L

# The position across a margin that lies so many lines out from `box`.
.marginPosition <- function(p, box, side, line) {
  box[c(3L, 1L, 4L, 2L)[side]] + (if (side <= 2L) -1 else 1) * line * .marginLine(p)
}

# `along` is in inches. An NA in `adj` or `padj` takes the default for the text's direction.
.drawInMargin <- function(p, labels, side, line, along, adj, padj, las, font, outer = FALSE) {
  isHorizontal <- side %% 2L == 1L
  isPerpendicular <- .isPerpendicular(side, las)
  if (!isPerpendicular) line <- line + (if (side %in% 2:3) p$ylbias else 1 - p$ylbias) / p$mex
  out <- .marginPosition(p, if (outer) .innerBox(p) else .plotBox(p), side, line)
  .drawLabels(
    if (isHorizontal) along else out, if (isHorizontal) out else along, labels,
    .ifNa(adj, if (isPerpendicular) as.numeric(side <= 2L) else 0.5), .ifNa(padj, isPerpendicular / 2),
    if (isHorizontal == isPerpendicular) 90 else 0, font, .marginClip(p, outer)
  )
}

# The position that lies a share of the way along a side.
.alongSide <- function(p, side, share, outer) {
  ends <- (if (outer) .innerBox(p) else .plotBox(p))[2L * .axisOf(side) - 1:0]
  ends[1L] + share * (ends[2L] - ends[1L])
}

mtext <- function(text, side = 3, line = 0, outer = FALSE, at = NA, adj = NA, padj = NA, cex = NA, col = NA,
                  font = NA, ...) {
  p <- .style(...)
  text <- .asLabels(text)
  if (length(text) == 0L) stop("zero-length 'text' specified")
  if (!all(side %in% 1:4)) stop("invalid 'side' value")
  settings <- list(
    text = text, side = side, line = line, outer = outer, at = at %||% NA, adj = adj %||% NA,
    padj = padj, cex = .ifNa(cex, 1), col = .ifNa(col, p$col), font = .ifNa(font, p$font)
  )
  for (i in seq_len(max(lengths(settings)))) {
    one <- lapply(settings, .cycled, i)
    along <- if (is.na(one$at)) {
      .alongSide(p, one$side, if (.isPerpendicular(one$side, p$las)) 0.5 else .ifNa(one$adj, 0.5), one$outer)
    } else if (one$outer) {
      .alongSide(p, one$side, one$at, TRUE)
    } else {
      .toInches(p, .axisOf(one$side), one$at)
    }
    font <- .font(p, one$cex, one$font, one$col)
    .drawInMargin(p, one$text, one$side, one$line, along, one$adj, one$padj, p$las, font, one$outer)
  }
  invisible()
}

# A title may be a list of its text and its own `cex`, `col` and `font`.
.titlePart <- function(p, value, kind) {
  style <- structure(p[paste0(c("cex.", "col.", "font."), kind)], names = c("cex", "col", "font"))
  if (is.list(value)) {
    isStyle <- seq_along(value) %in% which(names(value) %in% names(style))
    style[names(value)[isStyle]] <- value[isStyle]
    value <- if (!all(isStyle)) value[!isStyle][[1L]]
  }
  text <- .asLabels(value)
  text <- if (is.character(text)) paste(text[!is.na(text)], collapse = "\n") else text[1L]
  if (!identical(text, "")) list(text = text, font = .font(p, p$.baseCex * style$cex, style$font, style$col))
}

.drawMainTitle <- function(p, part, line, outer) {
  if (is.null(part)) return()
  middle <- (if (outer) p$oma else p$mar)[3L] / 2
  up <- .marginPosition(p, if (outer) .innerBox(p) else .plotBox(p), 3L, .ifNa(line, middle))
  across <- .alongSide(p, 3L, p$adj, outer)
  .drawLabels(across, up, part$text, p$adj, if (is.na(line)) 0.5 else 0, 0, part$font, .marginClip(p, outer))
}

.drawSideTitle <- function(p, part, side, line, outer) {
  if (is.null(part)) return()
  .drawInMargin(p, part$text, side, line, .alongSide(p, side, p$adj, outer), p$adj, 0, 0L, part$font, outer)
}

title <- function(main = NULL, sub = NULL, xlab = NULL, ylab = NULL, line = NA, outer = FALSE, ...) {
  p <- .style(...)
  .drawMainTitle(p, .titlePart(p, main, "main"), line, outer)
  .drawSideTitle(p, .titlePart(p, sub, "sub"), 1L, .ifNa(line, p$mgp[1L] + 1), outer)
  .drawSideTitle(p, .titlePart(p, xlab, "lab"), 1L, .ifNa(line, p$mgp[1L]), outer)
  .drawSideTitle(p, .titlePart(p, ylab, "lab"), 2L, .ifNa(line, p$mgp[1L]), outer)
  invisible()
}

.textExtent <- function(measure, axis, s, units, ...) {
  units <- match.arg(units, c("user", "figure", "inches"))
  p <- if (units == "user") .style(...) else .withInline(.parameters(), list(...), sys.call(-1L))
  inches <- measure(.asLabels(s), .font(p))
  inches * switch(units, user = .userPerInch(p)[axis], figure = 1 / p$fin[axis], inches = 1)
}

strwidth <- function(s, units = "user", cex = NULL, font = NULL, vfont = NULL, ...) {
  if (!is.null(vfont)) .unsupported("argument 'vfont' of 'strwidth'")
  .textExtent(.textWidths, 1L, s, units, cex = cex, font = font, ...)
}

strheight <- function(s, units = "user", cex = NULL, font = NULL, vfont = NULL, ...) {
  if (!is.null(vfont)) .unsupported("argument 'vfont' of 'strheight'")
  .textExtent(.textHeights, 2L, s, units, cex = cex, font = font, ...)
}
