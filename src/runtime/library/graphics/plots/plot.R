# Scatter plots, and plots of functions.

# base owns the generic, and graphics exports it too.
plot <- base::plot

plot.default <- function(x, y = NULL, type = "p", xlim = NULL, ylim = NULL, log = "", main = NULL, sub = NULL,
                         xlab = NULL, ylab = NULL, ann = par("ann"), axes = TRUE, frame.plot = axes,
                         panel.first = NULL, panel.last = NULL, asp = NA, xgap.axis = NA, ygap.axis = NA,
                         ...) {
  xlabel <- if (!missing(x)) deparse1(substitute(x))
  ylabel <- if (!missing(y)) deparse1(substitute(y))
  xy <- grDevices::xy.coords(x, y, xlabel, ylabel, log)
  xlab <- xlab %||% xy$xlab
  ylab <- ylab %||% xy$ylab
  if (is.null(xlim)) xlim <- range(xy$x[is.finite(xy$x)])
  if (is.null(ylim)) ylim <- range(xy$y[is.finite(xy$y)])
  plot.new()
  .decorate(plot.window, xlim, ylim, log, asp, ...)
  panel.first
  plot.xy(xy, type, ...)
  panel.last
  if (axes) {
    .decorate(Axis, if (is.null(y)) xy$x else x, side = 1, gap.axis = xgap.axis, ...)
    isAgainstIndex <- is.null(y) && is.atomic(x) && is.null(dim(x))
    .decorate(Axis, if (isAgainstIndex) x else y, side = 2, gap.axis = ygap.axis, ...)
  }
  if (frame.plot) .decorate(box, ...)
  if (ann) .decorate(title, main = main, sub = sub, xlab = xlab, ylab = ylab, ...)
  invisible()
}

# A curve that names no limits takes those of the current plot, if there is one.
.curveLimits <- function(xlim, isAdded) {
  if (!is.null(xlim)) return(xlim)
  if (!isAdded) return(c(0, 1))
  p <- .parameters()
  usr <- if (p$xaxs == "r") grDevices::extendrange(r = p$usr[1:2], f = -1 / 27) else p$usr[1:2]
  if (p$xlog) 10^usr else usr
}

curve <- function(expr, from = NULL, to = NULL, n = 101, add = FALSE, type = "l", xname = "x", xlab = xname,
                  ylab = NULL, log = NULL, xlim = NULL, ...) {
  expr <- substitute(expr)
  if (is.name(expr)) {
    expr <- call(as.character(expr), as.name(xname))
  } else if (!(is.call(expr) || is.expression(expr)) || !xname %in% all.vars(expr)) {
    stop(sprintf("'expr' must be a function, or a call or an expression containing '%s'", xname))
  }
  if (grDevices::dev.cur() == 1L && !isFALSE(add)) {
    if (!is.na(add)) warning("'add' will be ignored as there is no existing plot")
    add <- FALSE
  }
  limits <- .curveLimits(xlim, !isFALSE(add))
  from <- from %||% limits[1L]
  to <- to %||% limits[2L]
  log <- if (length(log)) paste(log, collapse = "") else if (!isFALSE(add) && par("xlog")) "x" else ""
  x <- if (grepl("x", log, fixed = TRUE)) {
    if (from <= 0 || to <= 0) stop("'from' and 'to' must be > 0 with log=\"x\"")
    exp(seq.int(base::log(from), base::log(to), length.out = n))
  } else {
    seq.int(from, to, length.out = n)
  }
  y <- eval(expr, structure(list(x), names = xname), parent.frame())
  if (length(y) != length(x)) stop("'expr' did not evaluate to an object of length 'n'")
  if (isTRUE(add)) {
    lines(x = x, y = y, type = type, ...)
  } else {
    if (is.null(ylab)) ylab <- deparse(expr)
    plot(x = x, y = y, type = type, xlab = xlab, ylab = ylab, xlim = xlim, log = log, ...)
  }
  invisible(list(x = x, y = y))
}

plot.function <- function(x, y = 0, to = 1, from = y, xlim = NULL, ylab = NULL, ...) {
  if (missing(y) && missing(from)) from <- xlim[1L]
  if (missing(to)) to <- xlim[2L]
  if (is.null(ylab)) {
    code <- substitute(x)
    ylab <- if (is.name(code)) as.character(code) else deparse(code)[1L]
  }
  curve(expr = x, from = from, to = to, xlim = xlim, ylab = ylab, ...)
}
