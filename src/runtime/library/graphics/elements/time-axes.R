# Axes of dates and times.

Axis.Date <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.Date(side = side, x = x, at = at, labels = labels, ...)
}

Axis.POSIXt <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.POSIXct(side = side, x = x, at = at, labels = labels, ...)
}

# The first row whose `span`, in days, exceeds that of an axis gives its ticks and their format.
.timeScales <- list(
  list(span = 1.1 / 1440, by = "sec", format = "%S"),
  list(span = 1.1 / 24, by = "min", format = "%M:%S"),
  list(span = 1.3, by = "hour", format = "%H:%M"),
  list(span = 2, by = "hour", format = "%a %H:%M"),
  list(span = 7, by = "DSTday", format = "%a"),
  list(span = 50, by = "DSTday", format = "%b %d"),
  list(span = 1.1 * 365, by = "month", format = "%b"),
  list(span = Inf, by = "year", format = "%Y")
)

.timeScale <- function(days) Find(function(scale) days < scale$span, .timeScales)

.timeTicks <- function(limits, by) {
  if (by == "year") {
    years <- pretty(as.POSIXlt(limits)$year + 1900)
    return(as.POSIXct(sprintf("%d-01-01", years[years %% 1 == 0]), tz = attr(limits, "tzone")))
  }
  start <- as.POSIXct(trunc(limits[1L], paste0(sub("DST", "", by, fixed = TRUE), "s")))
  ticks <- seq(start, limits[2L], by = by)
  if (by == "month") return(ticks)
  steps <- if (by == "DSTday") c(1, 2, 7, 14) else if (by == "hour") c(1, 2, 3, 6, 12) else c(1, 2, 5, 10, 15)
  step <- steps[which(length(ticks) / steps <= 8)[1L]]
  clock <- as.POSIXlt(ticks)
  ticks[switch(by, DSTday = seq_along(ticks) - 1L, unclass(clock)[[by]]) %% step == 0]
}

# `unit` is the seconds in one unit of the axis.
.timeAxis <- function(side, at, format, labels, zone, unit, ...) {
  range <- range(.limitsOf(.parameters(), .axisOf(side)))
  scale <- .timeScale(max(diff(range) * unit, if (unit > 1) 2 * unit) / 86400)
  if (is.null(at)) at <- as.double(.timeTicks(.POSIXct(range * unit, zone), scale$by)) / unit
  isInside <- is.finite(at) & at >= range[1L] & at <= range[2L]
  if (isTRUE(labels)) labels <- format(.POSIXct(at * unit, zone), .ifNull(format, scale$format))
  axis(side, at = at[isInside], labels = if (is.logical(labels)) labels else labels[isInside], ...)
}

axis.Date <- function(side, x = NULL, at = NULL, format = NULL, labels = TRUE, ...) {
  .timeAxis(side, if (length(at)) as.double(as.Date(at)), format, labels, "UTC", 86400, ...)
}

axis.POSIXct <- function(side, x = NULL, at = NULL, format = NULL, labels = TRUE, ...) {
  zone <- c(attr(.ifNull(at, x), "tzone"), "")[1L]
  .timeAxis(side, if (length(at)) as.double(as.POSIXct(at)), format, labels, zone, 1, ...)
}
