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

# A name stands for a function of `variable`. NULL if the code does not depend on that.
.curveCode <- function(written, variable) {
  code <- if (is.name(written)) as.call(list(written, as.name(variable))) else written
  if (is.language(code) && variable %in% all.vars(code)) code
}

# "new" starts a plot and "add" draws on the present one. "like" starts one with the axes of the present one.
.curveMode <- function(add, call) {
  wanted <- if (is.na(add)) "like" else if (add) "add" else "new"
  if (grDevices::dev.cur() > 1L) return(wanted)
  if (wanted == "add") warning(simpleWarning("'add' will be ignored as there is no existing plot", call))
  "new"
}

.evenlySpaced <- function(ends, count, isLogarithmic) {
  spread <- function(scaled) seq.int(scaled[1L], scaled[2L], length.out = count)
  if (isLogarithmic) exp(spread(base::log(ends))) else spread(ends)
}

curve <- function(expr, from = NULL, to = NULL, n = 101, add = FALSE, type = "l", xname = "x", xlab = xname,
                  ylab = NULL, log = NULL, xlim = NULL, ...) {
  code <- .curveCode(substitute(expr), xname)
  requirement <- "'expr' must be a function, or a call or an expression containing '%s'"
  .insist(!is.null(code), sprintf(requirement, xname))
  mode <- .curveMode(add, sys.call())
  usual <- .curveLimits(xlim, mode != "new")
  ends <- c(from %||% usual[1L], to %||% usual[2L])
  logAxes <- paste(if (length(log) > 0L) log else if (mode != "new" && par("xlog")) "x", collapse = "")
  isLogarithmic <- grepl("x", logAxes, fixed = TRUE)
  .insist(!isLogarithmic || all(ends > 0), "'from' and 'to' must be > 0 with log=\"x\"")

  trace <- list(x = .evenlySpaced(ends, n, isLogarithmic))
  trace$y <- eval(code, `names<-`(trace, xname), parent.frame())
  .insist(length(trace$y) == length(trace$x), "'expr' did not evaluate to an object of length 'n'")
  caption <- ylab %||% deparse(code)
  switch(mode,
    add = lines(trace$x, trace$y, type = type, ...),
    plot(trace$x, trace$y, type = type, xlab = xlab, ylab = caption, xlim = xlim, log = logAxes, ...)
  )
  invisible(trace)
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
