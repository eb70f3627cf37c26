# Plots of time series.

.seriesMatrix <- function(x) matrix(as.vector(x), NROW(x), dimnames = list(NULL, colnames(x)))

# A panel for each series, over a shared time axis.
.plotSeriesPanels <- function(x, main = NULL, xlab = "Time", ylab = NULL, type = "l", panel = graphics::lines,
                              nc = if (ncol(x) > 4L) 2L else 1L, yax.flip = FALSE, log = "", xlim = NULL,
                              mar.multi = c(0, 5.1, 0, if (yax.flip) 5.1 else 2.1), oma.multi = c(6, 0, 5, 0),
                              axes = TRUE, frame.plot = axes, ann = TRUE, ...) {
  if (ncol(x) > 10L) stop("cannot plot more than 10 series as \"multiple\"", call. = FALSE)
  rows <- ceiling(ncol(x) / nc)
  old <- graphics::par(mar = mar.multi, oma = oma.multi, mfcol = c(rows, nc))
  on.exit(graphics::par(old))
  decorate <- graphics:::.decorate
  for (i in seq_len(ncol(x))) {
    graphics::plot.default(x[, i],
      type = "n", axes = FALSE, frame.plot = frame.plot, ann = FALSE, log = log, xlim = xlim, ...
    )
    panel(x[, i], type = type, ...)
    side <- if (yax.flip && i %% 2L == 0L) 4L else 2L
    if (axes) decorate(graphics::axis, side, xpd = NA, ...)
    if (ann) graphics::mtext(colnames(x)[i], side, line = 3)
    if (i %% rows != 0L && i != ncol(x)) next
    if (axes) decorate(graphics::axis, 1L, xpd = NA, ...)
    if (ann) graphics::mtext(xlab, 1L, line = 3, xpd = NA)
  }
  if (ann && !is.null(main)) graphics::mtext(main, line = 2, outer = TRUE, cex = 1.2, font = 2L)
  invisible()
}

.plotSeriesTogether <- function(x, xlab = "Time", type = "l", col = graphics::par("col"),
                                lty = graphics::par("lty"), pch = graphics::par("pch"), ...) {
  times <- as.vector(time(x))
  graphics::matplot(times, .seriesMatrix(x), xlab = xlab, type = type, col = col, lty = lty, pch = pch, ...)
}

.plotSeriesPair <- function(x, y, labels, isJoined, type = if (isFALSE(labels)) "p" else "n", ...) {
  if (is.ts(y)) {
    both <- ts.intersect(x, y)
    x <- both[, 1L]
    y <- both[, 2L]
  }
  xy <- list(x = as.vector(x), y = as.vector(y))
  graphics::plot.default(xy, type = type, ...)
  if (!isFALSE(labels)) graphics::text(xy, labels = if (isTRUE(labels)) seq_along(x) else labels)
  if (isJoined) graphics::lines(xy, type = if (isFALSE(labels)) "l" else "c")
  invisible()
}

plot.ts <- function(x, y = NULL, plot.type = c("multiple", "single"), xy.labels = NROW(x) <= 150L,
                    xy.lines = !isFALSE(xy.labels), ...) {
  titles <- c(deparse1(substitute(x)), deparse1(substitute(y)))
  x <- as.ts(x)
  if (!is.null(y)) {
    pair <- function(..., xlab = titles[1L], ylab = titles[2L]) {
      .plotSeriesPair(x, y, xy.labels, xy.lines, xlab = xlab, ylab = ylab, ...)
    }
    pair(...)
  } else if (NCOL(x) > 1L && match.arg(plot.type) == "multiple") {
    panels <- function(..., main = titles[1L]) .plotSeriesPanels(x, main = main, ...)
    panels(...)
  } else {
    name <- if (NCOL(x) == 1L && !is.null(colnames(x))) colnames(x) else titles[1L]
    together <- function(..., ylab = name) .plotSeriesTogether(x, ylab = ylab, ...)
    together(...)
  }
}

lines.ts <- function(x, ...) graphics::lines.default(time(as.ts(x)), x, ...)

ts.plot <- function(..., gpars = list()) {
  args <- list(...)
  isSeries <- !seq_along(args) %in% which(nzchar(names(args)) & !vapply(args, is.ts, NA))
  series <- if (sum(isSeries) == 1L) as.ts(args[isSeries][[1L]]) else do.call(ts.union, args[isSeries])
  settings <- c(gpars, args[!isSeries])
  name <- if (NCOL(series) == 1L) deparse1(substitute(list(...))[[2L]]) else ""
  if (is.null(settings$ylab)) settings$ylab <- name
  do.call(.plotSeriesTogether, c(list(series), settings), quote = TRUE)
}

plot.decomposed.ts <- function(x, ...) {
  parts <- cbind(observed = x$x, trend = x$trend, seasonal = x$seasonal, random = x$random)
  plot(parts, main = paste("Decomposition of", x$type, "time series"), ...)
}

plot.acf <- function(x, ci = 0.95, type = "h", xlab = "Lag", ylab = NULL, ylim = NULL, main = NULL,
                     ci.col = "blue", ...) {
  count <- dim(x$acf)[2L]
  bounds <- if (ci > 0 && x$type != "covariance") c(-1, 1) * qnorm((1 + ci) / 2) / sqrt(x$n.used)
  ylab <- ylab %||% switch(x$type, correlation = "ACF", covariance = "ACF (cov)", partial = "Partial ACF")
  if (count > 1L) {
    old <- graphics::par(mfrow = c(count, count))
    on.exit(graphics::par(old))
  }
  for (i in seq_len(count)) for (j in seq_len(count)) {
    title <- paste(unique(x$snames[c(i, j)]) %||% paste("Series ", x$series), collapse = " & ")
    plot(x$lag[, i, j], x$acf[, i, j],
      type = type, xlab = xlab, ylab = ylab, ylim = ylim %||% range(x$acf, bounds, na.rm = TRUE),
      main = main %||% title, ...
    )
    graphics::abline(h = 0)
    graphics::abline(h = bounds, col = ci.col, lty = 2L)
  }
}
