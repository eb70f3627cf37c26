# Several figures on a page.

.withLayout <- function(p, cells, widths = rep(1, ncol(cells)), heights = rep(1, nrow(cells)),
                        respect = FALSE) {
  p$.layout <- list(cells = cells, widths = widths, heights = heights, respect = respect)
  p$.figure <- max(cells)
  p$.given[["figure"]] <- "layout"
  p
}

# Text shrinks as figures multiply.
.withGrid <- function(p, cells, ...) {
  p$cex <- if (any(dim(cells) > 2L)) 0.66 else if (all(dim(cells) == 2L)) 0.83 else 1
  p$mex <- 1
  .withLayout(p, cells, ...)
}

.withFigureAt <- function(p, place, call) {
  cells <- p$.layout$cells
  isOutside <- place[1:2] < 1L | place[1:2] > dim(cells)
  if (any(isOutside)) {
    text <- sprintf("parameter \"%s\" in \"mfg\" is out of range", c("i", "j")[isOutside][1L])
    stop(simpleError(text, call))
  }
  p$.figure <- max(1L, cells[place[1L], place[2L]])
  p$new <- TRUE
  p
}

# Splits widths or heights into a fixed part in inches, and a relative part.
.layoutLengths <- function(lengths) {
  isFixed <- grepl("cm", lengths, fixed = TRUE)
  amounts <- if (is.character(lengths)) as.numeric(sub("cm", "", lengths, fixed = TRUE)) else lengths
  list(fixed = amounts * isFixed / 2.54, relative = amounts * !isFixed)
}

# The box of a figure, as parts of the inner region, whose size is in inches.
.layoutBox <- function(layout, figure, inner) {
  sizes <- list(.layoutLengths(layout$widths), .layoutLengths(rev(layout$heights)))
  unit <- vapply(1:2, function(i) (inner[i] - sum(sizes[[i]]$fixed)) / sum(sizes[[i]]$relative), 0)
  if (layout$respect) unit[] <- min(unit)
  unit[!is.finite(unit)] <- 0
  isInside <- layout$cells == figure
  spans <- list(col(isInside)[isInside], nrow(isInside) + 1L - row(isInside)[isInside])
  unlist(lapply(1:2, function(i) {
    edges <- cumsum(c(0, sizes[[i]]$fixed + sizes[[i]]$relative * unit[i])) / inner[i]
    round(edges[range(spans[[i]]) + 0:1] + (1 - max(edges)) / 2, 15L)
  }))
}

layout <- function(mat, widths = rep.int(1, ncol(mat)), heights = rep.int(1, nrow(mat)), respect = FALSE) {
  mat <- as.matrix(mat)
  storage.mode(mat) <- "integer"
  count <- max(mat)
  if (!all(seq_len(count) %in% mat)) {
    stop("layout matrix must contain at least one reference\nto each of the values {1 ... ", count, "}")
  }
  if (is.matrix(respect)) grDevices:::.warnUnsupported("a matrix as argument 'respect' of 'layout'")
  padded <- function(lengths, count) c(lengths, rep(1, count))[seq_len(count)]
  p <- .withGrid(.parameters(), mat, padded(widths, ncol(mat)), padded(heights, nrow(mat)), isTRUE(respect))
  .storeParameters(.arrange(p))
  invisible(count)
}

layout.show <- function(n = 1) {
  old <- par(oma = rep(2.1, 4L), mar = numeric(4L))
  on.exit(par(old))
  for (figure in seq_len(n)) {
    plot.new()
    box()
    text(0.5, 0.5, figure)
  }
}

lcm <- function(x) paste(x, "cm")
