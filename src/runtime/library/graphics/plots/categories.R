# What plot() draws for factors, tables and data frames.

plot.factor <- function(x, y, legend.text = NULL, ...) {
  if (missing(y)) return(barplot(table(x), legend.text = legend.text, ...))
  if (is.numeric(y)) return(boxplot(y ~ x, ...))
  if (is.factor(y)) return(spineplot(x, y, yaxlabels = legend.text, ...))
  NextMethod("plot")
}

# A one-way table's names, as numbers if they all are.
.tablePositions <- function(x) {
  if (length(dim(x)) != 1L) stop(simpleError("only for 1-D table", sys.call(-1L)))
  numbers <- suppressWarnings(as.numeric(names(x)))
  if (length(numbers) == 0L || anyNA(numbers)) seq_along(x) else numbers
}

plot.table <- function(x, type = "h", ylim = c(0, max(x)), lwd = 2, xlab = NULL, ylab = NULL,
                       frame.plot = is.double(at), ..., main = NULL, axes = TRUE, xaxt = par("xaxt")) {
  name <- deparse1(substitute(x))
  if (length(dim(x)) > 1L) return(mosaicplot(x, main = main %||% name, xlab = xlab, ylab = ylab, ...))
  at <- .tablePositions(x)
  plot(at, as.vector(x),
    type = type, ylim = ylim, lwd = lwd, xlab = xlab %||% c(names(dimnames(x)), "")[1L],
    ylab = ylab %||% name, frame.plot = frame.plot, main = main, axes = axes, xaxt = "n", ...
  )
  if (axes) .decorate(axis, 1L, at = at, labels = names(x), xaxt = xaxt, ...)
}

points.table <- function(x, y = NULL, type = "h", lwd = 2, ...) {
  if (is.null(y)) return(points(.tablePositions(x), as.vector(x), type = type, lwd = lwd, ...))
  points.default(x, y, type = type, lwd = lwd, ...)
}

lines.table <- points.table

plot.data.frame <- function(x, ...) {
  if (ncol(x) > 2L) return(pairs(data.matrix(x), ...))
  columns <- lapply(x, function(column) if (is.character(column)) as.factor(column) else column)
  if (ncol(x) == 2L) {
    titled <- function(..., xlab = names(x)[1L], ylab = names(x)[2L]) {
      plot(columns[[1L]], columns[[2L]], xlab = xlab, ylab = ylab, ...)
    }
    return(titled(...))
  }
  if (is.numeric(columns[[1L]]) && !is.object(columns[[1L]])) stripchart(x, ...) else plot(columns[[1L]], ...)
}
