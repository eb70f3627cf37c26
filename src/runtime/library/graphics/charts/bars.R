# Bar plots.

barplot <- function(height, ...) UseMethod("barplot")

# Where the bars lie: `middle` and `half` across them, and `from` and `to` along them, a column to a group.
.barPositions <- function(height, width, space, beside, offset, floor) {
  perGroup <- if (beside) nrow(height) else 1L
  count <- perGroup * ncol(height)
  if (beside && length(space) == 2L) space <- c(space[2L], rep(space[1L], perGroup - 1L))
  space <- rep_len(space * mean(width), count)
  width <- rep_len(if (beside) rep_len(width, perGroup) else width, count)
  right <- cumsum(space + width)
  to <- if (beside) height else matrix(apply(height, 2L, cumsum), nrow(height))
  from <- if (beside) floor else rbind(floor, to[-nrow(to), , drop = FALSE])
  offset <- rep(rep_len(offset, count), each = nrow(height) / perGroup)
  list(middle = right - width / 2, half = width / 2, from = from + offset, to = to + offset)
}

.barLegend <- function(labels, col, density, angle, isReversed, args) {
  keys <- list(legend = labels, fill = col, density = density, angle = angle)
  keys <- lapply(Filter(length, keys), function(values) rep(values, length.out = length(labels)))
  if (isReversed) keys <- lapply(keys, rev)
  defaults <- c(list(x = "topright"), if (is.null(args[["x"]])) list(inset = 0.03), keys)
  defaults[names(args)] <- args
  do.call(legend, defaults, quote = TRUE)
}

barplot.default <- function(height, width = 1, space = NULL, names.arg = NULL, legend.text = NULL,
                            beside = FALSE, horiz = FALSE, density = NULL, angle = 45, col = NULL,
                            border = par("fg"), main = NULL, sub = NULL, xlab = NULL, ylab = NULL,
                            xlim = NULL, ylim = NULL, xpd = TRUE, log = "", axes = TRUE, axisnames = TRUE,
                            cex.axis = par("cex.axis"), cex.names = par("cex.axis"), inside = TRUE,
                            plot = TRUE, axis.lty = 0, offset = 0, add = FALSE, ann = !add && par("ann"),
                            args.legend = NULL, ...) {
  isVector <- is.vector(height) || length(dim(height)) == 1L
  if (!isVector && !is.matrix(height)) stop("'height' must be a vector or a matrix")
  if (is.null(space)) space <- if (!isVector && beside) c(0, 1) else 0.2
  if (isVector) height <- matrix(height, dimnames = list(names(height), NULL))
  if (is.null(col)) col <- if (isVector) "grey" else grDevices::gray.colors(nrow(height))
  if (missing(names.arg)) names.arg <- if (isVector) rownames(height) else colnames(height)
  if (is.logical(legend.text)) legend.text <- if (legend.text) rownames(height)
  beside <- beside || isVector
  isLog <- grepl(if (horiz) "x" else "y", log, fixed = TRUE)
  if (isLog && any(height + offset <= 0, na.rm = TRUE)) {
    stop("log scale error: at least one 'height + offset' value <= 0")
  }
  valueLimits <- if (horiz) xlim else ylim
  floor <- if (isLog) valueLimits[1L] %||% (0.9 * min(height, na.rm = TRUE)) else 0
  bars <- .barPositions(unclass(height), width, space, beside, offset, floor)
  middles <- if (beside) matrix(bars$middle, ncol = ncol(height)) else bars$middle
  if (!plot) return(middles)

  if (!inside) grDevices:::.warnUnsupported("argument 'inside' of 'barplot'")
  old <- if (horiz) par(xaxs = "i", xpd = xpd) else par(yaxs = "i", xpd = xpd)
  on.exit(par(old))
  if (!add) {
    extents <- list(
      range(bars$middle - bars$half, bars$middle + bars$half),
      range(bars$from, bars$to, if (!isLog) offset - 0.01 * (bars$to - offset), na.rm = TRUE)
    )
    plot.new()
    plot.window(xlim %||% extents[[1L + horiz]], ylim %||% extents[[2L - horiz]], log = log, ...)
  }
  edge <- function(way) rep(bars$middle + way * bars$half, each = if (beside) 1L else nrow(height))
  # Each stack starts the colours afresh.
  perBar <- function(values) if (beside || is.null(values)) values else rep_len(values, nrow(height))
  .orientedRect(horiz, edge(-1), bars$from, edge(1), bars$to,
    density = perBar(density), angle = perBar(angle), col = perBar(col), border = perBar(border)
  )
  if (axisnames && !is.null(names.arg)) {
    at <- if (length(names.arg) == length(middles)) middles else if (is.matrix(middles)) colMeans(middles)
    if (length(names.arg) != length(at)) stop("incorrect number of names")
    axis(1L + horiz, at = at, labels = names.arg, lty = axis.lty, cex.axis = cex.names, ...)
  }
  if (!is.null(legend.text)) .barLegend(legend.text, col, density, angle, horiz == beside, args.legend)
  if (ann) title(main = main, sub = sub, xlab = xlab, ylab = ylab, ...)
  if (axes) axis(2L - horiz, cex.axis = cex.axis, ...)
  invisible(middles)
}

# These take positions across the groups and then values, which lie along x if `.horizontal`.
.orientedRect <- function(.horizontal, at0, value0, at1, value1, ...) {
  if (.horizontal) rect(value0, at0, value1, at1, ...) else rect(at0, value0, at1, value1, ...)
}

.oriented <- function(.draw, .horizontal, .at, .value, ...) {
  if (.horizontal) .draw(.value, .at, ...) else .draw(.at, .value, ...)
}

barplot.formula <- function(formula, data, subset, na.action, horiz = FALSE, xlab = NULL, ylab = NULL, ...) {
  if (length(formula) != 3L) stop("'formula' missing or incorrect")
  frame <- .formulaFrame(match.call(), parent.frame())
  groups <- lapply(frame[-1L], as.factor)
  if (anyDuplicated(frame[-1L])) {
    stop("duplicated categorical values - try again using another formula or subset")
  }
  response <- frame[[1L]]
  height <- if (is.matrix(response)) {
    t(response[order(groups[[1L]]), , drop = FALSE])
  } else {
    tapply(response, groups, c)
  }
  if (is.matrix(response)) colnames(height) <- sort(groups[[1L]])
  titles <- list(names(frame)[ncol(frame)], if (!is.matrix(response)) names(frame)[1L])
  barplot(height,
    horiz = horiz, xlab = xlab %||% titles[[1L + horiz]], ylab = ylab %||% titles[[2L - horiz]], ...
  )
}
