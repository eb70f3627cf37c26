# Plots of a sample's distribution.

.densityCaption <- function(estimate) sprintf("N = %s   Bandwidth = %s", estimate$n, formatC(estimate$bw))

plot.density <- function(x, main = NULL, xlab = NULL, ylab = "Density", type = "l", zero.line = TRUE, ...) {
  graphics::plot.default(
    x,
    main = main %||% deparse(x$call), xlab = xlab %||% .densityCaption(x), ylab = ylab, type = type, ...
  )
  invisible(if (zero.line) graphics::abline(h = 0, lwd = 0.25, col = "gray"))
}

.stepMargin <- function(knots) {
  if (length(knots) > 1L) max(0.08 * diff(range(knots)), median(diff(knots))) else abs(knots) / 16
}

plot.stepfun <- function(x, xval = environment(x)$x, xlim = range(xval) + c(-margin, margin),
                         ylim = range(heights, x(inside)), xlab = "x", ylab = "f(x)", main = NULL,
                         add = FALSE, verticals = TRUE, do.points = length(inside) < 1000L,
                         pch = graphics::par("pch"), col = graphics::par("col"), col.points = col,
                         cex.points = graphics::par("cex"), col.hor = col, col.vert = col,
                         lty = graphics::par("lty"), lwd = graphics::par("lwd"), ...) {
  if (!is.function(x)) x <- ecdf(x)
  margin <- if (missing(xlim)) .stepMargin(xval) else diff(xlim)
  edges <- xlim + c(-margin, margin)
  if (add) edges <- range(edges, graphics::par("usr")[1:2])
  inside <- xval[xval >= edges[1L] & xval <= edges[2L]]
  breaks <- c(edges[1L], inside, edges[2L])
  from <- breaks[-length(breaks)]
  heights <- x((from + breaks[-1L]) / 2)
  if (!add) {
    if (missing(main)) main <- deparse1(attr(x, "call"))
    plot(NA, NA, type = "n", xlim = xlim, ylim = ylim, xlab = xlab, ylab = ylab, main = main, ...)
  }
  graphics::segments(from, heights, breaks[-1L], heights, col = col.hor, lty = lty, lwd = lwd)
  if (do.points) graphics::points(inside, x(inside), pch = pch, cex = cex.points, col = col.points)
  if (verticals) {
    before <- heights[-length(heights)]
    graphics::segments(inside, before, inside, heights[-1L], col = col.vert, lty = lty, lwd = lwd)
  }
  invisible(list(t = breaks, y = heights))
}

lines.stepfun <- function(x, ...) plot(x, ..., add = TRUE)

plot.ecdf <- function(x, ..., ylab = "Fn(x)", verticals = FALSE, col.01line = "gray70", pch = 19) {
  plot.stepfun(x, ..., ylab = ylab, verticals = verticals, pch = pch)
  graphics::abline(h = c(0, 1), col = col.01line, lty = 2)
}

qqnorm <- function(y, ...) UseMethod("qqnorm")

qqnorm.default <- function(y, ylim = NULL, main = "Normal Q-Q Plot", xlab = "Theoretical Quantiles",
                           ylab = "Sample Quantiles", plot.it = TRUE, datax = FALSE, ...) {
  isKnown <- !is.na(y)
  if (!any(isKnown)) stop("y is empty or has only NAs")
  x <- rep(NA_real_, length(y))
  x[isKnown] <- qnorm(ppoints(sum(isKnown)))[order(order(y[isKnown]))]
  if (!all(isKnown)) names(x) <- names(y)
  if (plot.it && datax) plot(y, x, main = main, xlab = ylab, ylab = xlab, xlim = ylim, ...)
  if (plot.it && !datax) plot(x, y, main = main, xlab = xlab, ylab = ylab, ylim = ylim, ...)
  invisible(if (datax) list(x = y, y = x) else list(x = x, y = y))
}

qqline <- function(y, datax = FALSE, distribution = qnorm, probs = c(0.25, 0.75), qtype = 7, ...) {
  quantiles <- list(distribution(probs), quantile(y, probs, names = FALSE, type = qtype, na.rm = TRUE))
  if (datax) quantiles <- rev(quantiles)
  slope <- diff(quantiles[[2L]]) / diff(quantiles[[1L]])
  graphics::abline(quantiles[[2L]][1L] - slope * quantiles[[1L]][1L], slope, ...)
}

qqplot <- function(x, y, plot.it = TRUE, xlab = deparse1(substitute(x)), ylab = deparse1(substitute(y)),
                   ...) {
  samples <- list(x = sort(x), y = sort(y))
  count <- min(lengths(samples))
  isLonger <- lengths(samples) > count
  samples[isLonger] <- lapply(samples[isLonger], function(sample) approx(sample, n = count)$y)
  if (plot.it) plot(samples$x, samples$y, xlab = xlab, ylab = ylab, ...)
  invisible(samples)
}

ppoints <- function(n, a = if (n <= 10) 3 / 8 else 1 / 2) {
  if (length(n) > 1L) n <- length(n)
  (seq_len(n) - a) / (n + 1 - 2 * a)
}
