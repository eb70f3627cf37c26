# One-dimensional scatter plots.

stripchart <- function(x, ...) UseMethod("stripchart")

stripchart.formula <- function(x, data = NULL, dlab = NULL, ..., subset, na.action = NULL) {
  call <- match.call()
  names(call)[names(call) == "x"] <- "formula"
  frame <- .formulaFrame(call, parent.frame(), na.action = na.action)
  stripchart(split(frame[[1L]], frame[-1L]), dlab = dlab %||% names(frame)[1L], ...)
}

stripchart.default <- function(x, method = "overplot", jitter = 0.1, offset = 1 / 3, vertical = FALSE,
                               group.names = names(groups), add = FALSE, at = seq_along(groups), xlim = NULL,
                               ylim = NULL, ylab = NULL, xlab = NULL, dlab = "", glab = "", log = "", pch = 0,
                               col = par("fg"), cex = par("cex"), axes = TRUE, frame.plot = axes, ...) {
  method <- match.arg(method, c("overplot", "jitter", "stack"))
  groups <- if (is.list(x)) x else list(x)
  count <- length(groups)
  if (!add) {
    spread <- if (method == "jitter") c(-2, 2) * jitter else c(0, 0.5 * (method == "stack"))
    across <- if (count == 1L) c(1, 1) else range(at) + spread
    extents <- list(range(unlist(groups, use.names = FALSE), na.rm = TRUE), across)
    plot.new()
    plot.window(xlim %||% extents[[1L + vertical]], ylim %||% extents[[2L - vertical]], log, ...)
    if (frame.plot) box()
    if (axes && count > 1L) axis(2L - vertical, at = at, labels = group.names %||% seq_len(count), ...)
    if (axes) axis(1L + vertical, ...)
    titles <- list(dlab, glab)
    title(xlab = xlab %||% titles[[1L + vertical]], ylab = ylab %||% titles[[2L - vertical]], ...)
  }
  step <- cex * offset * par("cxy")[2L - vertical]
  for (i in seq_len(count)) {
    values <- if (method == "stack") sort(groups[[i]]) else groups[[i]]
    shifts <- switch(method,
      overplot = numeric(length(values)),
      jitter = stats::runif(length(values), -jitter, jitter),
      stack = (seq_along(values) - match(values, values)) * step
    )
    .oriented(points, !vertical, at[i] + shifts, values,
      col = rep_len(col, count)[i], pch = rep_len(pch, count)[i], cex = cex, ...
    )
  }
  invisible()
}

dotchart <- function(x, labels = NULL, groups = NULL, gdata = NULL, offset = 1 / 8, ann = par("ann"),
                     xaxt = par("xaxt"), frame.plot = TRUE, log = "", cex = par("cex"), pt.cex = cex,
                     pch = 21, gpch = 21, bg = par("bg"), color = par("fg"), gcolor = par("fg"),
                     lcolor = "gray", xlim = range(x[is.finite(x)]), main = NULL, xlab = NULL, ylab = NULL,
                     ...) {
  if (!is.numeric(x)) stop("'x' must be a numeric vector or matrix")
  if (is.matrix(x)) {
    labels <- rep_len(labels %||% rownames(x) %||% seq_len(nrow(x)), length(x))
    groups <- groups %||% col(x, as.factor = TRUE)
  }
  labels <- labels %||% names(x)
  x <- as.vector(x)
  old <- par("mai", "mar", "cex", "yaxs")
  on.exit(par(old))
  par(cex = cex, yaxs = "i")
  if (!is.null(groups)) groups <- as.factor(groups)
  indent <- if (is.null(groups)) 0 else offset
  labelWidth <- max(0, strwidth(labels, "inches") + indent, strwidth(levels(groups), "inches"))
  if (labelWidth > 0) par(mai = replace(old$mai, 2L, old$mai[4L] + labelWidth + 0.1 + 0.2 * !is.null(ylab)))
  # Groups run downward, with two empty rows between them.
  depth <- if (is.null(groups)) numeric(length(x)) else as.integer(factor(-as.integer(groups))) - 1L
  y <- order(order(depth)) + 2 * depth
  plot.new()
  plot.window(xlim, c(0, max(y) + 1 + !is.null(groups)), log = log)
  writeLeft <- function(text, at, inches, col) {
    mtext(text, side = 2, line = inches / par("csi"), at = at, adj = 0, col = col, las = 2, cex = cex, ...)
  }
  if (length(labels)) writeLeft(labels, y, labelWidth + 0.1 - indent, color)
  abline(h = y, lty = "dotted", col = lcolor)
  points(x, y, pch = pch, col = color, bg = bg, cex = pt.cex / cex)
  if (!is.null(groups)) {
    headings <- tapply(y, groups, max) + 1
    writeLeft(levels(groups)[!is.na(headings)], headings[!is.na(headings)], labelWidth + 0.1, gcolor)
    if (!is.null(gdata)) abline(h = headings, lty = "dotted")
    if (!is.null(gdata)) points(gdata, headings, pch = gpch, col = gcolor, bg = bg, cex = pt.cex / cex)
  }
  axis(1, xaxt = xaxt)
  if (frame.plot) box()
  if (ann) title(main = main, xlab = xlab, ylab = ylab, ...)
  invisible()
}
