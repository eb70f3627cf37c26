# Plots that check a model, or show how factors interact.

.diagnosticTitles <- c(
  "Residuals vs Fitted", "Q-Q Residuals", "Scale-Location", "Cook's distance", "Residuals vs Leverage",
  "Cook's dist vs Leverage"
)

# The points of diagnostic plot `number`, and by what `size` the most extreme of them are picked.
.diagnosticPoints <- function(model, number) {
  fitted <- if (inherits(model, "glm")) model$linear.predictors else model$fitted.values
  rows <- names(fitted)
  if (number == 1L) {
    raw <- residuals(model, type = "pearson")[rows]
    return(list(x = fitted, y = raw, size = abs(raw), xlab = "Fitted values", ylab = "Residuals"))
  }
  standard <- rstandard(model)[rows]
  cook <- cooks.distance(model)[rows]
  leverage <- hatvalues(model)[rows]
  points <- switch(number - 1L,
    list(qqnorm(standard, plot.it = FALSE)$x, standard, "Theoretical Quantiles", "Standardized residuals"),
    list(fitted, sqrt(abs(standard)), "Fitted values", quote(sqrt(abs("Standardized residuals")))),
    list(seq_along(cook), cook, "Obs. number", "Cook's distance"),
    list(leverage, standard, "Leverage", "Standardized residuals"),
    list(leverage / (1 - leverage), cook, quote("Leverage " * h / (1 - h)), "Cook's distance")
  )
  names(points) <- c("x", "y", "xlab", "ylab")
  c(points, list(size = if (number <= 3L) abs(standard) else cook))
}

.drawCookContours <- function(levels, rank) {
  leverage <- seq(0.001, min(0.999, graphics::par("usr")[2L]), length.out = 101L)
  bounds <- sqrt(outer((1 - leverage) / leverage, rank * levels))
  graphics::matlines(leverage, cbind(bounds, -bounds), lty = 2L, col = 8L)
}

plot.lm <- function(x, which = c(1, 2, 3, 5), caption = .diagnosticTitles,
                    panel = if (add.smooth) graphics::panel.smooth else graphics::points,
                    sub.caption = deparse1(x$call), main = "", ask = FALSE, ..., id.n = 3,
                    labels.id = names(x$fitted.values), cex.id = 0.75, qqline = TRUE, cook.levels = c(0.5, 1),
                    add.smooth = getOption("add.smooth"), cex.caption = 1) {
  if (!is.numeric(which) || !all(which %in% 1:6)) stop("'which' must be in 1:6")
  for (number in sort(unique(which))) {
    at <- .diagnosticPoints(x, number)
    plot(at$x, at$y, type = if (number == 4L) "h" else "n", xlab = at$xlab, ylab = at$ylab, main = main, ...)
    if (number == 2L) graphics::points(at$x, at$y, ...) else if (number != 4L) panel(at$x, at$y, ...)
    if (number == 2L && qqline) stats::qqline(at$y, lty = 3L, col = "gray50")
    if (number %in% c(1L, 5L)) graphics::abline(h = 0, lty = 3L, col = "gray")
    if (number == 5L && length(cook.levels)) .drawCookContours(cook.levels, x$rank)
    extreme <- utils::head(order(-at$size), max(0L, id.n))
    if (length(extreme)) {
      sides <- ifelse(at$x[extreme] > mean(range(at$x, na.rm = TRUE)), 2L, 4L)
      labels <- labels.id[extreme] %||% extreme
      graphics::text(at$x[extreme], at$y[extreme], labels, cex = cex.id, pos = sides, xpd = TRUE)
    }
    if (number <= length(caption)) graphics::mtext(caption[[number]], line = 0.25, cex = cex.caption)
    if (prod(graphics::par("mfrow")) == 1L) graphics::title(sub = sub.caption, ...)
  }
  invisible()
}

interaction.plot <- function(x.factor, trace.factor, response, fun = mean, type = "l", legend = TRUE,
                             trace.label = deparse1(substitute(trace.factor)), fixed = FALSE,
                             xlab = deparse1(substitute(x.factor)),
                             ylab = paste(deparse1(substitute(fun)), "of ", deparse1(substitute(response))),
                             lty = rev(seq_len(ncol(cells))), col = 1, pch = c(1:9, 0, letters),
                             leg.bty = "n", xaxt = graphics::par("xaxt"), ...) {
  cells <- tapply(response, list(x.factor, trace.factor), fun)
  at <- seq_len(nrow(cells))
  graphics::matplot(at, cells,
    type = type, xlim = range(at) + c(0, 0.3 * legend * nrow(cells)), xlab = xlab, ylab = ylab, xaxt = "n",
    col = col, lty = lty, pch = pch, ...
  )
  graphics::axis(1L, at, rownames(cells), xaxt = xaxt)
  if (!legend) return(invisible())
  listed <- if (fixed) seq_len(ncol(cells)) else order(-cells[nrow(cells), ])
  each <- function(values) rep_len(values, ncol(cells))[listed]
  graphics::legend("topright", colnames(cells)[listed],
    title = trace.label, col = each(col), lty = if (type != "p") each(lty), pch = if (type != "l") each(pch),
    bty = leg.bty
  )
  invisible()
}

plot.TukeyHSD <- function(x, ...) {
  for (term in names(x)) {
    intervals <- x[[term]]
    rows <- rev(seq_len(nrow(intervals)))
    plot(c(intervals[, c("lwr", "upr")]), c(rows, rows),
      type = "n", yaxt = "n", ylim = c(0.5, nrow(intervals) + 0.5), ylab = "",
      xlab = paste("Differences in mean levels of", term),
      main = paste0(format(100 * attr(x, "conf.level")), "% family-wise confidence level"), ...
    )
    graphics::axis(2L, at = rows, labels = rownames(intervals), ...)
    graphics::abline(v = 0, lty = 2L)
    graphics::segments(intervals[, "lwr"], rows, intervals[, "upr"], rows, ...)
    graphics::points(c(intervals[, c("diff", "lwr", "upr")]), rep(rows, 3L), pch = "|", ...)
  }
}
