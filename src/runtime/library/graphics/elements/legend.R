# Legends. They are measured in inches, from their top left corner with y growing downward.

.legendPlaces <- c(
  "bottomright", "bottom", "bottomleft", "left", "topleft", "top", "topright", "right", "center"
)

# A legend is a table of cells, each with a key and then a label. `char` is the size of a character, and
# `keyWidth` includes the gap after the key. The result has the left edge and middle of each entry's cell.
.legendTable <- function(count, columns, char, keyWidth, textWidth, textHeight, spacing, titleSize) {
  rows <- ceiling(count / columns)
  tallest <- max(char[2L], textHeight)
  rowHeight <- tallest + (spacing - 1) * char[2L]
  titleHeight <- if (is.null(titleSize)) 0 else max(char[2L], titleSize[2L]) + (spacing - 1) * char[2L]
  widths <- rep_len(textWidth, columns) + keyWidth + char[1L]
  width <- sum(widths) + 0.5 * char[1L]
  excess <- max(0, titleSize[1L] + 0.5 * char[1L] - width)
  entry <- seq_len(count) - 1L
  list(
    size = c(width + excess, rows * rowHeight + titleHeight + char[2L]),
    left = char[1L] + excess / 2 + c(0, cumsum(widths))[entry %/% rows + 1L],
    middle = tallest + (spacing - 1) * char[2L] / 2 + titleHeight + entry %% rows * rowHeight,
    titleMiddle = tallest
  )
}

# The top left corner on the page, for a keyword such as "topright".
.legendCornerAt <- function(p, place, size, inset) {
  place <- match.arg(place, .legendPlaces)
  has <- function(word) grepl(word, place, fixed = TRUE)
  toward <- c(has("right") - has("left"), has("top") - has("bottom"))
  centre <- .plotBox(p)[c(1L, 3L)] + p$pin / 2 + toward * ((p$pin - size) / 2 - rep_len(inset, 2L) * p$pin)
  centre + c(-1, 1) * size / 2
}

# The top left `corner` and the `size`. Two points give opposite corners, and so a size of their own.
.legendFrame <- function(p, x, y, size, inset, justification) {
  if (is.character(x)) return(list(corner = .legendCornerAt(p, x, size, inset), size = size))
  xy <- grDevices::xy.coords(x, y, setLab = FALSE)
  if (!length(xy$x) %in% 1:2) stop(simpleError("invalid coordinate lengths", sys.call(-1L)))
  box <- c(range(.toInches(p, 1L, xy$x)), range(.toInches(p, 2L, xy$y)))
  if (length(xy$x) == 2L) return(list(corner = box[c(1L, 4L)], size = .boxSize(box)))
  list(corner = box[c(1L, 4L)] + (c(0, 1) - justification) * size, size = size)
}

# What legend() returns. R reports logarithms for a log axis.
.legendExtent <- function(p, corner, size, textLeft, middle) {
  p$xlog <- p$ylog <- FALSE
  size <- size * .userPerInch(p)
  list(
    rect = list(
      w = size[1L], h = size[2L], left = .fromInches(p, 1L, corner[1L]), top = .fromInches(p, 2L, corner[2L])
    ),
    text = list(x = .fromInches(p, 1L, textLeft), y = .fromInches(p, 2L, middle))
  )
}

legend <- function(x, y = NULL, legend, fill = NULL, col = par("col"), border = "black", lty = NULL,
                   lwd = NULL, pch = NULL, angle = 45, density = NULL, bty = "o", bg = par("bg"),
                   box.lwd = par("lwd"), box.lty = par("lty"), box.col = par("fg"), pt.bg = NA, cex = 1,
                   pt.cex = cex, pt.lwd = lwd, xjust = 0, yjust = 1, x.intersp = 1, y.intersp = 1,
                   adj = c(0, 0.5), text.width = NULL, text.col = par("col"), text.font = NULL,
                   merge = hasLines && hasPoints, trace = FALSE, plot = TRUE, ncol = 1, horiz = FALSE,
                   title = NULL, inset = 0, xpd = NULL, title.col = text.col[1], title.adj = 0.5,
                   title.cex = cex[1], title.font = text.font[1], seg.len = 2) {
  if (missing(legend) && (is.character(y) || is.expression(y))) {
    legend <- y
    y <- NULL
  }
  labels <- .asLabels(legend)
  if (is.character(labels)) labels[is.na(labels)] <- ""
  count <- length(labels)
  if (count == 0L) stop("'legend' is of length 0")
  if (length(title) > 1L && !is.call(title)) stop("invalid 'title'")
  if (trace) grDevices:::.warnUnsupported("argument 'trace' of 'legend'")
  p <- .style(xpd = xpd)
  hasFill <- !is.null(fill) || !is.null(density)
  hasPoints <- length(pch) > 0L
  hasLines <- length(lwd) > 0L || is.character(lty) || any(lty > 0, na.rm = TRUE)
  textFont <- .font(p, p$cex * cex, text.font %||% p$font, text.col)
  titleFont <- .font(p, p$cex * title.cex, title.font %||% p$font, title.col)

  char <- p$cin * p$cex * cex[1L]
  columns <- if (horiz) count else ncol
  widths <- .textWidths(labels, textFont)
  textWidth <- if (is.null(text.width)) max(widths) else abs(text.width / .userPerInch(p)[1L])
  if (anyNA(textWidth)) textWidth <- tapply(widths, (seq_len(count) - 1L) %/% ceiling(count / columns), max)
  lineStart <- if (merge && hasLines) -0.7 else 0
  lineLength <- if (hasLines) seg.len[1L] + lineStart else 0
  keyParts <- char[1L] * c(fill = 0.8 * hasFill, line = lineLength, gap = x.intersp[1L])
  titleSize <- if (length(title)) {
    c(.textWidths(.asLabels(title), titleFont), .textHeights(.asLabels(title), titleFont))
  }
  tallest <- max(.textHeights(labels, textFont))
  table <- .legendTable(count, columns, char, sum(keyParts), textWidth, tallest, y.intersp[1L], titleSize)

  frame <- .legendFrame(p, x, y, table$size, inset, c(xjust, yjust))
  corner <- frame$corner
  size <- frame$size
  left <- corner[1L] + table$left
  middle <- corner[2L] - table$middle
  keyLeft <- left + keyParts[["fill"]]
  textLeft <- left + sum(keyParts)

  if (plot) {
    clip <- .clipBox(p)
    if (bty != "n") {
      pen <- .pen(p, box.col, bg, box.lty, box.lwd)
      .drawRectangles(corner[1L], corner[2L] - size[2L], corner[1L] + size[1L], corner[2L], pen, clip)
    }
    if (hasFill) {
      pen <- .areaPen(p, fill, border, density, angle)
      .drawRectangles(left, middle - char[2L] / 4, keyLeft, middle + char[2L] / 4, pen, clip)
    }
    lineEnds <- list(keyLeft + lineStart * char[1L], keyLeft + keyParts[["line"]])
    if (hasLines) {
      pen <- .pen(p, col, NA, lty %||% 1L, lwd %||% p$lwd)
      .drawSegments(lineEnds[[1L]], middle, lineEnds[[2L]], middle, pen, clip)
    }
    if (hasPoints) {
      style <- .style(pch = .eachCharacter(pch), col = col, cex = pt.cex, lwd = pt.lwd, xpd = xpd)
      .drawPoints(style, if (merge) (lineEnds[[1L]] + lineEnds[[2L]]) / 2 else lineEnds[[2L]], middle, pt.bg)
    }
    titleAt <- corner + c(title.adj * size[1L], -table$titleMiddle)
    .drawLabels(titleAt[1L], titleAt[2L], title, title.adj, 0, 0, titleFont, clip)
    .drawLabels(textLeft, middle, labels, adj[1L], c(adj, 0.5)[2L], 0, textFont, clip)
  }
  invisible(.legendExtent(p, corner, size, textLeft, middle))
}
