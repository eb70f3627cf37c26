# Points drawn as shapes whose size shows a value.

symbols <- function(x, y = NULL, circles = NULL, squares = NULL, rectangles = NULL, stars, thermometers,
                    boxplots, inches = TRUE, add = FALSE, fg = par("col"), bg = NA, xlab = NULL, ylab = NULL,
                    main = NULL, xlim = NULL, ylim = NULL, ...) {
  if (!missing(stars) || !missing(thermometers) || !missing(boxplots)) {
    .unsupported("a symbol other than circles, squares and rectangles")
  }
  given <- Filter(length, list(circles, squares, rectangles))
  if (length(given) != 1L) stop("exactly one symbol type must be specified")
  sizes <- as.matrix(given[[1L]])
  xy <- grDevices::xy.coords(x, y, deparse1(substitute(x)), deparse1(substitute(y)))
  if (nrow(sizes) != length(xy$x)) stop("x/y/parameter length mismatch")
  if (!add) {
    padded <- function(at) {
      if (inches) return(grDevices::extendrange(at, f = 0.1))
      range(at - sizes[, 1L], at + sizes[, 1L], na.rm = TRUE)
    }
    plot(xy,
      type = "n", xlim = xlim %||% padded(xy$x), ylim = ylim %||% padded(xy$y),
      xlab = xlab %||% xy$xlab, ylab = ylab %||% xy$ylab, main = main, ...
    )
  }
  p <- .style(...)
  x <- .toInches(p, 1L, xy$x)
  y <- .toInches(p, 2L, xy$y)
  scale <- if (inches) rep(inches / max(sizes, na.rm = TRUE), 2L) else 1 / abs(.userPerInch(p))
  width <- sizes[, 1L] * scale[1L]
  height <- if (is.null(rectangles)) width else sizes[, 2L] * scale[2L]
  pen <- .pen(p, fg, bg)
  if (is.null(circles)) {
    .drawRectangles(x - width / 2, y - height / 2, x + width / 2, y + height / 2, pen, .clipBox(p))
  } else {
    .drawMarkers(replace(x, is.na(width), NA), y, list(symbol = 21L, radius = width), pen, .clipBox(p))
  }
}
