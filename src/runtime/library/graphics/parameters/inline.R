# Graphical parameters that are given to a drawing function, and hold for that call alone.

.deviceOnlyParameters <- c(
  "ask", "fig", "fin", "lheight", "mai", "mar", "mex", "mfcol", "mfrow", "mfg", "new", "oma", "omd", "omi",
  "pin", "plt", "ps", "pty", "usr", "xlog", "ylog", "ylbias"
)

# High-level functions pass these on among the parameters.
.plotArguments <- c("xlim", "ylim", "xlab", "ylab", "main", "sub", "log", "asp", "line", "outer", "plot", "")

# An inline `cex` multiplies that of the device, which stays in `.baseCex`.
.withInline <- function(p, given, call) {
  p$.baseCex <- p$cex
  labels <- names(given)
  for (i in seq_along(labels)) {
    value <- given[[i]]
    if (length(value) == 0L) next
    # Those named here may have a value for each thing drawn.
    switch(labels[[i]],
      cex = p$cex <- p$.baseCex * value,
      col = , bg = , pch = , lty = , lwd = , font = p[[labels[[i]]]] <- value,
      p <- .withInlineSetting(p, labels[[i]], value, call)
    )
  }
  p
}

.withInlineSetting <- function(p, name, value, call) {
  if (name %in% c(.plotArguments, .deviceOnlyParameters, .readOnlyParameters)) return(p)
  if (name %in% names(.defaultParameters)) {
    p[[name]] <- .parameterValue(name, value[seq_along(.defaultParameters[[name]])], call)
    if (name == "tcl") p$tck <- NA_real_
  } else if (name == "type") {
    warning(simpleWarning("graphical parameter \"type\" is obsolete", call))
  } else {
    .warnNotParameter(name, call)
  }
  p
}

# The parameters with which to add to the current plot.
.style <- function(...) {
  given <- list(...)
  call <- sys.call(sys.parent())
  p <- .parameters()
  if (!p$.started) stop(simpleError("plot.new has not been called yet", call))
  .withInline(p, given, call)
}

# Calls `.draw` without the parameters that are meant for the data and not for what surrounds them.
.decorate <- function(.draw, ..., col, bg, pch, cex, lty, lwd) .draw(...)

# The element that recycling `values` puts at `index`.
.cycled <- function(values, index) values[(index - 1L) %% length(values) + 1L]

.ifNa <- function(value, default) {
  if (length(value) == 0L) return(default)
  if (!anyNA(value)) return(value)
  count <- max(length(value), length(default))
  value <- rep_len(value, count)
  replace(value, is.na(value), rep_len(default, count)[is.na(value)])
}
