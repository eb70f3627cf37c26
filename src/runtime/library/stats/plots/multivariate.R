# Plots of clusters and of principal components.

# Where the two branches of each merge end: matrices `x` and `y`, shaped like `tree$merge`.
.branchEnds <- function(tree, hang) {
  isLeaf <- tree$merge < 0L
  x <- y <- array(0, dim(tree$merge))
  x[isLeaf] <- match(-tree$merge[isLeaf], tree$order)
  if (hang >= 0) y[isLeaf] <- (tree$height - hang * diff(range(tree$height)))[row(y)[isLeaf]]
  y[!isLeaf] <- tree$height[tree$merge[!isLeaf]]
  for (i in seq_len(nrow(x))) {
    joined <- tree$merge[i, !isLeaf[i, ]]
    x[i, !isLeaf[i, ]] <- rowMeans(x[joined, , drop = FALSE])
  }
  list(x = x, y = y)
}

plot.hclust <- function(x, labels = NULL, hang = 0.1, axes = TRUE, frame.plot = FALSE, ann = TRUE,
                        main = "Cluster Dendrogram", sub = sprintf("hclust (*, \"%s\")", x$method),
                        xlab = deparse1(x$call[[2L]]), ylab = "Height", ...) {
  count <- length(x$order)
  labels <- if (isFALSE(labels)) character(count) else as.character(labels %||% x$labels %||% seq_len(count))
  ends <- .branchEnds(x, hang)
  heights <- range(ends$y, x$height)
  graphics::plot.new()
  # The labels hang below the lowest leaf, and may take up to half of the plot.
  share <- min(0.5, max(graphics::strwidth(paste(labels, ""), "inches", ...)) / graphics::par("pin")[2L])
  graphics::plot.window(c(1, count), heights - c(diff(heights) * share / (1 - share), 0))
  graphics::segments(ends$x, ends$y, ends$x, x$height, ...)
  graphics::segments(ends$x[, 1L], x$height, ends$x[, 2L], x$height, ...)
  isLeaf <- x$merge < 0L
  leaves <- paste(labels[-x$merge[isLeaf]], "")
  graphics::text(ends$x[isLeaf], ends$y[isLeaf], leaves, srt = 90, adj = c(1, 0.5), xpd = TRUE, ...)
  if (axes) graphics::axis(2L, at = pretty(range(x$height)), ...)
  if (frame.plot) graphics::box(...)
  if (ann) graphics::title(main = main, sub = sub, xlab = xlab, ylab = ylab, ...)
  invisible()
}

rect.hclust <- function(tree, k = NULL, which = seq_len(k), x = NULL, h = NULL, border = 2,
                        cluster = cutree(tree, k = k)) {
  if (is.null(k) == is.null(h)) stop("specify exactly one of 'k' and 'h'")
  if (is.null(k)) k <- max(2L, sum(tree$height >= h) + 1L)
  if (k < 2L || k > length(tree$height)) stop(sprintf("k must be between 2 and %d", length(tree$height)))
  runs <- rle(unname(cluster[tree$order]))
  edges <- c(0, cumsum(runs$lengths))
  if (!is.null(x)) which <- findInterval(x, edges, left.open = TRUE)
  top <- mean(rev(tree$height)[k - 1:0])
  bottom <- graphics::par("usr")[3L]
  graphics::rect(edges[which] + 0.66, bottom, edges[which + 1L] + 0.33, top, border = border)
  invisible(lapply(runs$values[which], function(group) base::which(cluster == group)))
}

screeplot <- function(x, ...) UseMethod("screeplot")

screeplot.default <- function(x, npcs = min(10, length(x$sdev)), type = c("barplot", "lines"),
                              main = deparse1(substitute(x)), ...) {
  variances <- x$sdev[seq_len(npcs)]^2
  if (match.arg(type) == "barplot") {
    graphics::barplot(variances, main = main, ylab = "Variances", ...)
  } else {
    plot(variances, type = "b", main = main, xlab = "", ylab = "Variances", ...)
  }
  invisible()
}

plot.prcomp <- function(x, main = deparse1(substitute(x)), ...) screeplot.default(x, main = main, ...)
