# Histograms.

hist <- function(x, ...) UseMethod("hist")

.histogramBreaks <- function(x, breaks, call) {
  if (is.character(breaks)) {
    breaks <- switch(match.arg(tolower(breaks), c("sturges", "freedman-diaconis", "fd", "scott")),
      sturges = grDevices::nclass.Sturges, scott = grDevices::nclass.scott, grDevices::nclass.FD
    )
  }
  if (is.function(breaks)) breaks <- breaks(x)
  if (is.numeric(breaks) && length(breaks) > 1L) return(sort(breaks))
  if (!is.numeric(breaks) || !isTRUE(is.finite(breaks)) || breaks < 1) {
    stop(simpleError("invalid number of 'breaks'", call))
  }
  pretty(range(x), n = min(breaks, 1e6), min.n = 1)
}

# Breaks give way a little, so that rounding does not move a value to the next class.
.histogramCounts <- function(x, breaks, right, includeLowest, fuzz) {
  widths <- diff(as.double(breaks))
  scale <- if (length(breaks) > 5L) stats::median(widths) else min(widths[widths > 0], diff(range(breaks)))
  if (length(breaks) <= 3L) scale <- diff(range(x))
  shifts <- rep(if (right) 1 else -1, length(breaks))
  if (includeLowest) shifts[if (right) 1L else length(breaks)] <- if (right) -1 else 1
  tabulate(.bincode(x, breaks + shifts * fuzz * scale, right, includeLowest), length(widths))
}

hist.default <- function(x, breaks = "Sturges", freq = NULL, probability = !freq, include.lowest = TRUE,
                         right = TRUE, fuzz = 1e-7, density = NULL, angle = 45, col = "lightgray",
                         border = NULL, main = paste("Histogram of", xname), xlim = range(breaks),
                         ylim = NULL, xlab = xname, ylab, axes = TRUE, plot = TRUE, labels = FALSE,
                         nclass = NULL, warn.unused = TRUE, ...) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  xname <- deparse1(substitute(x))
  x <- x[is.finite(x)]
  if (missing(breaks) && length(nclass) == 1L) breaks <- nclass
  breaks <- .histogramBreaks(x, breaks, sys.call())
  widths <- diff(as.double(breaks))
  counts <- .histogramCounts(x, breaks, right, include.lowest, fuzz)
  if (sum(counts) < length(x)) stop("some 'x' not counted; maybe 'breaks' do not span range of 'x'")
  result <- structure(class = "histogram", list(
    breaks = breaks, counts = counts, density = counts / (length(x) * widths),
    mids = 0.5 * (breaks[-1L] + breaks[-length(breaks)]), xname = xname,
    equidist = diff(range(widths)) < 1e-7 * diff(range(breaks))
  ))
  if (!plot) {
    if (warn.unused) .warnUnusedByHist(names(match.call(expand.dots = FALSE))[-1L], sys.call())
    return(result)
  }
  if (is.null(freq)) {
    freq <- if (missing(probability)) result$equidist else !probability
  } else if (!missing(probability) && any(probability == freq)) {
    stop("'probability' is an alias for '!freq', however they differ.")
  }
  if (missing(ylab)) ylab <- if (freq) "Frequency" else "Density"
  plot(result,
    freq = freq, col = col, border = border, angle = angle, density = density, main = main, xlim = xlim,
    ylim = ylim, xlab = xlab, ylab = ylab, axes = axes, labels = labels, ...
  )
  invisible(result)
}

hist.Date <- function(x, ...) .unsupported("a histogram of dates")
hist.POSIXt <- function(x, ...) .unsupported("a histogram of times")

.warnUnusedByHist <- function(given, call) {
  used <- c("x", "breaks", "nclass", "plot", "include.lowest", "right", "fuzz", "warn.unused")
  unused <- setdiff(given, used)
  if (length(unused) == 0L) return()
  text <- ngettext(length(unused), "argument %s is not made use of", "arguments %s are not made use of")
  warning(simpleWarning(sprintf(text, paste(sQuote(unused), collapse = ", ")), call))
}

plot.histogram <- function(x, freq = x$equidist, density = NULL, angle = 45, col = "lightgray", border = NULL,
                           lty = NULL, main = paste("Histogram of", paste(x$xname, collapse = "\n")),
                           sub = NULL, xlab = x$xname, ylab = if (freq) "Frequency" else "Density",
                           xlim = range(x$breaks), ylim = NULL, axes = TRUE, labels = FALSE, add = FALSE,
                           ann = TRUE, ...) {
  if (freq && !x$equidist) warning("the AREAS in the plot are wrong -- rather use 'freq = FALSE'")
  heights <- if (freq) x$counts else x$density
  if (!add) {
    plot.new()
    plot.window(xlim, ylim %||% range(heights, 0), "", ...)
    if (ann) title(main = main, sub = sub, xlab = xlab, ylab = ylab, ...)
    if (axes) for (side in 1:2) axis(side, ...)
  }
  rect(x$breaks[-length(x$breaks)], 0, x$breaks[-1L], heights, density, angle, col, border, lty)
  if (isTRUE(labels)) labels <- if (freq) x$counts else round(x$density, 3L)
  if (!isFALSE(labels)) text(x$mids, heights, labels = labels, adj = c(0.5, -0.5))
  invisible()
}

lines.histogram <- function(x, ...) plot.histogram(x, ..., add = TRUE)
