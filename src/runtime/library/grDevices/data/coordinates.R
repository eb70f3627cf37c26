# The many ways in which plotting functions accept points.

.xyParts <- function(x, label) {
  if (is.language(x)) {
    if (!inherits(x, "formula") || length(x) != 3L) stop("invalid first argument", call. = FALSE)
    values <- lapply(as.list(x)[3:2], eval, environment(x))
    return(list(values[[1L]], values[[2L]], deparse1(x[[3L]]), deparse1(x[[2L]])))
  }
  if (inherits(x, "ts")) return(list(stats::time(x), if (is.matrix(x)) x[, 1L] else x, "Time", label))
  if (is.complex(x)) return(list(Re(x), Im(x), paste0("Re(", label, ")"), paste0("Im(", label, ")")))
  if (is.matrix(x) || is.data.frame(x)) {
    if (is.data.frame(x)) x <- data.matrix(x)
    if (ncol(x) == 1L) return(list(seq_len(nrow(x)), x[, 1L], "Index", label))
    labels <- if (is.null(colnames(x))) paste0(label, c("[,1]", "[,2]")) else colnames(x)
    return(list(x[, 1L], x[, 2L], labels[1L], labels[2L]))
  }
  if (is.list(x) && !inherits(x, "POSIXlt")) {
    if (!all(c("x", "y") %in% names(x))) {
      stop(simpleError("'x' is a list, but does not have components 'x' and 'y'", sys.call(-1L)))
    }
    return(list(x[["x"]], x[["y"]], paste0(label, "$x"), paste0(label, "$y")))
  }
  list(seq_along(x), x, "Index", label)
}

.dropNonPositive <- function(values, axis) {
  isOmitted <- !is.na(values) & values <= 0
  count <- sum(isOmitted)
  if (count == 0L) return(values)
  text <- paste(count, axis, ngettext(count, "value", "values"), "<= 0 omitted from logarithmic plot")
  classes <- c("log_le_0", "plot_coords")
  warning(warningCondition(text, coord = axis, class = classes, call = sys.call(-1L)))
  replace(values, isOmitted, NA)
}

xy.coords <- function(x, y = NULL, xlab = NULL, ylab = NULL, log = NULL, recycle = FALSE, setLab = TRUE) {
  if (is.null(y)) {
    ylab <- ylab %||% xlab
    parts <- .xyParts(x, ylab)
    x <- parts[[1L]]
    y <- parts[[2L]]
    if (setLab) xlab <- parts[[3L]]
    if (setLab) ylab <- parts[[4L]]
  }
  if (length(x) != length(y)) {
    if (!recycle) stop("'x' and 'y' lengths differ")
    count <- max(length(x), length(y))
    x <- rep_len(x, count)
    y <- rep_len(y, count)
  }
  x <- as.double(x)
  y <- as.double(y)
  if (!is.null(log)) {
    if (any(grepl("x", log, fixed = TRUE))) x <- .dropNonPositive(x, "x")
    if (any(grepl("y", log, fixed = TRUE))) y <- .dropNonPositive(y, "y")
  }
  list(x = x, y = y, xlab = xlab, ylab = ylab)
}

extendrange <- function(x, r = range(x, na.rm = TRUE), f = 0.05) {
  if (!missing(r) && length(r) != 2L) stop("'r' must be a \"range\", hence of length 2")
  r + c(-1, 1) * rep_len(f, 2L) * diff(r)
}

as.graphicsAnnot <- function(x) if (is.language(x) || !is.object(x)) x else as.character(x)

n2mfrow <- function(nr.plots, asp = 1) {
  if (asp == 1 && nr.plots <= 3L) return(c(as.integer(nr.plots), 1L))
  if (asp == 1 && nr.plots <= 6L) return(c(as.integer(nr.plots + 1L) %/% 2L, 2L))
  if (asp == 1 && nr.plots <= 12L) return(c(as.integer(nr.plots + 2L) %/% 3L, 3L))
  rows <- ceiling(sqrt(nr.plots / asp))
  c(rows, ceiling(nr.plots / rows))
}

cm <- function(x) 2.54 * x

trans3d <- function(x, y, z, pmat) {
  # One of the four homogeneous coordinates of the projected points. The last is their scale.
  coordinate <- function(k) c(x * pmat[1L, k] + y * pmat[2L, k] + z * pmat[3L, k] + pmat[4L, k])
  lapply(c(x = 1L, y = 2L), function(k) coordinate(k) / coordinate(4L))
}
