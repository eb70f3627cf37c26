# Axes of dates and times.

Axis.Date <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.Date(side = side, x = x, at = at, labels = labels, ...)
}

Axis.POSIXt <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.POSIXct(side = side, x = x, at = at, labels = labels, ...)
}

# `asTime` turns positions on the axis into dates or times.
.timeAxis <- function(.side, .asTime, at, format, labels, ...) {
  p <- .parameters()
  limits <- range(.limitsOf(p, .axisOf(.side)))
  ticks <- pretty(.asTime(limits), n = p$lab[.axisOf(.side)])
  at <- as.double(at %||% ticks)
  isInside <- is.finite(at) & at >= limits[1L] & at <= limits[2L]
  if (isTRUE(labels)) labels <- format(.asTime(at), format %||% attr(ticks, "format"))
  axis(.side, at = at[isInside], labels = if (is.logical(labels)) labels else labels[isInside], ...)
}

axis.Date <- function(side, x = NULL, at = NULL, format = NULL, labels = TRUE, ...) {
  .timeAxis(side, function(days) .Date(round(days)), if (length(at)) as.Date(at), format, labels, ...)
}

axis.POSIXct <- function(side, x = NULL, at = NULL, format = NULL, labels = TRUE, ...) {
  zone <- c(attr(at %||% x, "tzone"), "")[1L]
  asTime <- function(seconds) .POSIXct(seconds, zone)
  .timeAxis(side, asTime, if (length(at)) as.POSIXct(at), format, labels, ...)
}
