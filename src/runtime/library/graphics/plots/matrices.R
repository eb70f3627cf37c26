# The columns of a matrix: against another's, or against each other.

.asColumns <- function(x) if (is.data.frame(x)) data.matrix(x) else as.matrix(unclass(x))

matplot <- function(x, y, type = "p", lty = 1:5, lwd = 1, lend = par("lend"), pch = NULL, col = 1:6,
                    cex = NULL, bg = NA, xlab = NULL, ylab = NULL, xlim = NULL, ylim = NULL, log = "", ...,
                    add = FALSE, verbose = getOption("verbose")) {
  titles <- c(if (!missing(x)) deparse1(substitute(x)), if (!missing(y)) deparse1(substitute(y)))
  if (isTRUE(verbose)) grDevices:::.warnUnsupported("argument 'verbose' of 'matplot'")
  if (length(titles) == 0L) stop("must specify at least one of 'x' and 'y'")
  if (length(titles) == 1L) {
    if (missing(y)) y <- x
    x <- seq_len(NROW(y))
    titles <- c("", titles)
  }
  across <- .asColumns(x)
  up <- .asColumns(y)
  if (nrow(across) != nrow(up)) stop("'x' and 'y' must have same number of rows")
  if (ncol(across) > 1L && ncol(up) > 1L && ncol(across) != ncol(up)) {
    stop("'x' and 'y' must have only 1 or the same number of columns")
  }
  if (!add) {
    xy <- grDevices::xy.coords(c(across), c(up), log = log, recycle = TRUE)
    plot(if (is.null(dim(x))) x else across[, 1L], up[, 1L],
      type = "n", xlab = xlab %||% titles[1L], ylab = ylab %||% titles[2L], log = log,
      xlim = xlim %||% range(xy$x, finite = TRUE), ylim = ylim %||% range(xy$y, finite = TRUE), ...
    )
  }
  pch <- .eachCharacter(pch %||% c(1:9, 0L, letters, LETTERS))
  for (i in seq_len(max(ncol(across), ncol(up)))) {
    own <- function(values) .cycled(values, i)
    .drawSeries(across[, min(i, ncol(across))], up[, min(i, ncol(up))],
      type = own(.eachCharacter(type)), lty = own(lty), lwd = own(lwd), lend = own(lend), pch = own(pch),
      col = own(col), cex = own(cex), bg = own(bg), ...
    )
  }
}

# Adds a series to a plot whose own arguments are still among the dots.
.drawSeries <- function(x, y, ..., axes, frame.plot, panel.first, panel.last) lines.default(x, y, ...)

matpoints <- function(x, y, type = "p", ...) matplot(x = x, y = y, type = type, add = TRUE, ...)
matlines <- function(x, y, type = "l", ...) matplot(x = x, y = y, type = type, add = TRUE, ...)

pairs <- function(x, ...) UseMethod("pairs")

pairs.formula <- function(formula, data = NULL, ..., subset, na.action = stats::na.pass) {
  pairs(.formulaFrame(match.call(), parent.frame(), na.action = na.action), ...)
}

.pairsLabel <- function(x, y, text, cex, font) text(x, y, text, cex = cex, font = font)

# Axes alternate between opposite edges of the page, so that their labels do not meet.
.drawPairsAxes <- function(.place, .counts, ...) {
  isEven <- .place %% 2L == 0L
  isLast <- .place == .counts
  hasAxis <- c(isLast[1L] && !isEven[2L], .place[2L] == 1L && isEven[1L], .place[1L] == 1L && isEven[2L],
    isLast[2L] && !isEven[1L])
  for (side in which(hasAxis)) .decorate(axis, side, xpd = NA, ...)
}

pairs.default <- function(x, labels = colnames(x) %||% paste("var", seq_len(ncol(x))), panel = points,
                          ..., horInd = seq_len(ncol(x)), verInd = seq_len(ncol(x)), lower.panel = panel,
                          upper.panel = panel, diag.panel = NULL, text.panel = .pairsLabel,
                          label.pos = 0.5 + (!is.null(diag.panel)) / 3, line.main = 3, cex.labels = NULL,
                          font.labels = 1, row1attop = TRUE, gap = 1, log = "", main = NULL,
                          oma = c(4, 4, if (is.null(main)) 4 else 6, 4)) {
  if (is.data.frame(x) && !any(vapply(x, is.character, NA))) x <- data.matrix(x)
  x <- as.matrix(x)
  if (!is.numeric(x) && !is.logical(x)) stop("non-numeric argument to 'pairs'")
  if (ncol(x) < 2L) stop("only one column in the argument to 'pairs'")
  counts <- c(length(horInd), length(verInd))
  old <- par(mfrow = counts, mar = rep(gap / 2, 4L), oma = oma)
  on.exit(par(old))
  isLogged <- function(axis, column) if (is.numeric(log)) column %in% log else grepl(axis, log, fixed = TRUE)
  drawLabel <- function(i) {
    par(usr = c(0, 1, 0, 1), xlog = FALSE, ylog = FALSE)
    cex <- cex.labels %||% max(0.8, min(2, 0.9 / max(strwidth(labels))))
    text.panel(0.5, label.pos, labels[i], cex = cex, font = font.labels)
  }
  for (i in if (row1attop) horInd else rev(horInd)) for (j in verInd) {
    scales <- paste0(if (isLogged("x", j)) "x", if (isLogged("y", i)) "y", "")
    .decorate(plot.default, x[, j], x[, i], type = "n", axes = FALSE, ann = FALSE, log = scales, ...)
    draw <- if (i == j) diag.panel else if (i < j) upper.panel else lower.panel
    if (i != j && is.null(draw)) next
    box()
    .drawPairsAxes(par("mfg")[1:2], counts, ...)
    if (i != j) match.fun(draw)(as.vector(x[, j]), as.vector(x[, i]), ...)
    if (i == j && !is.null(draw)) match.fun(draw)(as.vector(x[, i]), ...)
    if (i == j && !is.null(text.panel) && !is.null(labels)) drawLabel(i)
  }
  if (!is.null(main)) {
    p <- .style(...)
    mtext(main, 3, line.main, outer = TRUE, at = 0.5, cex = p$cex.main, font = p$font.main)
  }
  invisible()
}

.drawTrend <- function(pairs, span, iterations, ...) {
  usable <- pairs[rowSums(is.finite(pairs)) == 2L, , drop = FALSE]
  if (nrow(usable) > 0L) lines(stats::lowess(usable[, 1L], usable[, 2L], span, iterations), ...)
}

panel.smooth <- function(x, y, col = par("col"), bg = NA, pch = par("pch"), cex = 1, col.smooth = 2,
                         span = 2 / 3, iter = 3, ...) {
  points(x, y, pch = pch, col = col, bg = bg, cex = cex)
  .drawTrend(pairs = cbind(x, y), span = span, iterations = iter, col = col.smooth, ...)
}
