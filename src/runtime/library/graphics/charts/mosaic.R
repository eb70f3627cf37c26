# Pictures of contingency tables, in which area shows frequency.

mosaicplot <- function(x, ...) UseMethod("mosaicplot")

# Cuts `box` by the first dimension of `counts`, and each piece by the rest. Gives a row for each tile:
# its box, and its level of the last dimension.
.mosaicTiles <- function(counts, box, isAcross, gaps, label) {
  totals <- apply(counts, 1L, sum)
  count <- length(totals)
  ends <- if (isAcross[1L]) 1:2 else 4:3
  gap <- if (count > 1L) gaps[1L] / (count - 1L) else 0
  shares <- (1 - gap * (count - 1L)) * if (sum(totals) > 0) totals / sum(totals) else rep(1 / count, count)
  starts <- cumsum(shares + gap) - shares - gap
  do.call(rbind, lapply(seq_len(count), function(i) {
    piece <- replace(box, ends, box[ends[1L]] + diff(box[ends]) * (starts[i] + c(0, shares[i])))
    label(length(dim(counts)), i, piece)
    if (length(dim(counts)) == 1L) return(c(piece, i))
    slice <- array(counts[slice.index(counts, 1L) == i], dim(counts)[-1L])
    .mosaicTiles(slice, piece, isAcross[-1L], gaps[-1L], label)
  }))
}

mosaicplot.default <- function(x, main = deparse1(substitute(x)), sub = NULL, xlab = NULL, ylab = NULL,
                               sort = NULL, off = NULL, dir = NULL, color = NULL, shade = FALSE,
                               margin = NULL, cex.axis = 0.66, las = par("las"), border = NULL,
                               type = "pearson", ...) {
  force(main)
  if (!isFALSE(shade)) grDevices:::.warnUnsupported("argument 'shade' of 'mosaicplot'")
  x <- provideDimnames(as.array(if (is.data.frame(x)) data.matrix(x) else x), base = list(as.character(1:99)))
  if (!is.null(sort)) x <- aperm(x, sort)
  rank <- length(dim(x))
  isAcross <- rep_len(dir %||% c("v", "h"), rank) == "v"
  gaps <- rep_len(off %||% pmin(2 * (dim(x) - 1), 20), rank) / 100
  plot.new()
  plot.window(0:1, 0:1, xaxs = "i", yaxs = "i")
  # Only the tiles along the top and the left edge are labelled, inner dimensions nearer to them.
  label <- function(remaining, level, box) {
    d <- rank - remaining + 1L
    isAtEdge <- if (isAcross[d]) box[4L] > 1 - 1e-9 else box[1L] < 1e-9
    if (!isAtEdge) return()
    mtext(dimnames(x)[[d]][level],
      side = 2L + isAcross[d], line = cex.axis * sum(isAcross[-seq_len(d)] == isAcross[d]),
      at = mean(box[if (isAcross[d]) 1:2 else 3:4]), cex = cex.axis * par("cex"), las = las
    )
  }
  tiles <- .mosaicTiles(unclass(x), c(0, 1, 0, 1), isAcross, gaps, label)
  if (is.null(color) || isFALSE(color)) color <- "grey"
  if (isTRUE(color)) color <- grDevices::gray.colors(dim(x)[rank])
  fill <- rep_len(color, dim(x)[rank])[tiles[, 5L]]
  rect(tiles[, 1L], tiles[, 3L], tiles[, 2L], tiles[, 4L], col = fill, border = border)
  title(main, sub, ...)
  variables <- names(dimnames(x))
  title(xlab = xlab %||% variables[isAcross][1L], line = 1, ...)
  title(ylab = ylab %||% variables[!isAcross][1L], line = 2, ...)
}

mosaicplot.formula <- function(formula, data = NULL, ..., main = deparse1(substitute(data)), subset,
                               na.action = stats::na.omit) {
  counts <- if (is.array(data)) {
    variables <- all.vars(formula)
    if ("." %in% variables) data else marginSums(data, variables)
  } else {
    table(.formulaFrame(match.call(), parent.frame(), na.action = na.action))
  }
  mosaicplot(counts, main = main, ...)
}

spineplot <- function(x, ...) UseMethod("spineplot")

spineplot.formula <- function(formula, data = list(), xlab = names(frame)[2L], ylab = names(frame)[1L], ...,
                              subset = NULL) {
  frame <- .formulaFrame(match.call(), parent.frame())
  spineplot(frame[[2L]], frame[[1L]], xlab = xlab, ylab = ylab, ...)
}

spineplot.default <- function(x, y = NULL, breaks = "Sturges", off = NULL, ylevels = NULL, col = NULL,
                              main = "", xlab = NULL, ylab = NULL, xaxlabels = NULL, yaxlabels = NULL,
                              xlim = NULL, ylim = c(0, 1), axes = TRUE, ...) {
  isBinned <- !is.null(y) && is.numeric(x)
  counts <- x
  if (!is.null(y)) {
    variables <- c(xlab %||% deparse1(substitute(x)), ylab %||% deparse1(substitute(y)))
    if (isBinned) breaks <- hist(x, breaks = breaks, plot = FALSE)$breaks
    counts <- table(if (isBinned) cut(x, breaks, include.lowest = TRUE) else x, y, dnn = variables)
  }
  result <- counts
  counts <- counts[, ylevels %||% rev(seq_len(ncol(counts))), drop = FALSE]
  gap <- if (isBinned) 0 else (off %||% 2) / 100
  widths <- rowSums(counts) / sum(counts)
  right <- cumsum(widths + gap) - gap
  tops <- matrix(apply(counts / rowSums(counts), 1L, cumsum), ncol(counts))
  bottoms <- rbind(0, tops[-nrow(tops), , drop = FALSE])
  plot.new()
  plot.window(xlim %||% c(0, max(right)), ylim, xaxs = "i", yaxs = "i")
  fill <- rep_len(col %||% grDevices::gray.colors(nrow(tops)), nrow(tops))
  rect((right - widths)[col(tops)], bottoms, right[col(tops)], tops, col = fill, ...)
  if (axes) {
    at <- if (isBinned) c(0, right) else right - widths / 2
    axis(1, at, xaxlabels %||% (if (isBinned) breaks else rownames(counts)), tick = isBinned)
    axis(2, (tops + bottoms)[, which(widths > 0)[1L]] / 2, yaxlabels %||% colnames(counts), tick = FALSE)
    axis(4)
  }
  variables <- names(dimnames(counts))
  title(main, xlab = xlab %||% variables[1L], ylab = ylab %||% variables[2L])
  invisible(result)
}
