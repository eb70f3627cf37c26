# Round dates and times.

.secondsIn <- c(
  sec = 1, min = 60, hour = 3600, DSTday = 86400, week = 7 * 86400, halfmonth = 365.25 * 86400 / 24,
  month = 365.25 * 86400 / 12, year = 365.25 * 86400
)

# The distances that ticks may keep. They are counted from the last whole `origin`.
.timeSteps <- local({
  steps <- function(unit, counts, origin, format) {
    Map(list, unit = unit, count = counts, origin = origin, format = format, USE.NAMES = FALSE)
  }
  c(
    steps("sec", c(1, 2, 5, 10, 15, 30), "mins", rep(c("%S", "%H:%M:%S"), c(5L, 1L))),
    steps("min", c(1, 2, 5, 10, 15, 30), c("mins", rep("hours", 5L)), "%H:%M"),
    steps("hour", c(1, 3, 6, 12), c("hours", rep("days", 3L)), rep(c("%H:%M", "%b %d %H:%M"), each = 2L)),
    steps("DSTday", 1:2, "days", "%b %d"),
    steps("week", 1, "weeks", "%b %d"),
    steps("halfmonth", 1, "months", "%b %d"),
    steps("month", c(1, 3, 6), c("months", "years", "years"), c("%b", "%b", "%Y-%m")),
    steps("year", c(1, 2, 5, 10), c("years", rep("decades", 3L)), "%Y"),
    steps("year", c(20, 50, 100, 200, 500, 1000), "centuries", "%Y")
  )
})

.timeOrigin <- function(time, origin) {
  start <- trunc(time, switch(origin, weeks = "days", decades = , centuries = "years", origin))
  if (origin == "weeks") start$mday <- start$mday - (start$wday + 6L) %% 7L
  start$year <- start$year - (start$year + 1900L) %% switch(origin, decades = 10L, centuries = 100L, 1L)
  start$isdst <- -1L
  as.POSIXct(start)
}

# The fewest ticks at this step that cover the limits.
.ticksAtStep <- function(limits, step) {
  start <- .timeOrigin(limits[1L], step$origin)
  count <- 3 + (as.double(limits[2L]) - as.double(start)) %/% (step$count * .secondsIn[[step$unit]])
  ticks <- if (step$unit == "halfmonth") {
    firsts <- seq(start, by = "month", length.out = count)
    sort(c(firsts, as.POSIXct(format(firsts, "%Y-%m-15"), tz = c(attr(start, "tzone"), "")[1L])))
  } else {
    seq(start, by = paste(step$count, step$unit), length.out = count)
  }
  ticks[max(which(ticks <= limits[1L])):min(which(ticks >= limits[2L]))]
}

.labelledTicks <- function(ticks, format, sep) {
  format <- gsub("%b %d", paste0("%b", sep, "%d"), format, fixed = TRUE)
  structure(ticks, labels = format(ticks, format), format = format)
}

pretty.POSIXt <- function(x, n = 5, min.n = n %/% 2, sep = " ", ...) {
  limits <- range(as.POSIXct(x), na.rm = TRUE)
  if (diff(as.double(limits)) < 1) limits <- limits + c(-1, 1) * min(n, 30)
  span <- diff(as.double(limits))
  seconds <- vapply(.timeSteps, function(step) step$count * .secondsIn[[step$unit]], 0)
  first <- which.min(abs(seconds - span / n))
  excess <- length(.ticksAtStep(limits, .timeSteps[[first]])) - 1L - n
  # A neighbouring step may come nearer to `n` intervals.
  steps <- .timeSteps[unique(c(first, min(max(first + sign(excess), 1L), length(seconds))))]
  candidates <- lapply(steps, .ticksAtStep, limits = limits)
  intervals <- lengths(candidates) - 1L
  best <- order(intervals < min.n, abs(intervals - n))[1L]
  format <- steps[[best]]$format
  if (format == "%b" && span > .secondsIn[["year"]]) format <- "%b %Y"
  .labelledTicks(candidates[[best]], format, sep)
}

pretty.Date <- function(x, n = 5, min.n = n %/% 2, sep = " ", ...) {
  limits <- range(x, na.rm = TRUE)
  lacking <- round(n - diff(as.double(limits)))
  if (lacking > 0) {
    days <- seq(limits[1L] - lacking %/% 2, limits[2L] + (lacking + 1) %/% 2, by = "day")
    return(.labelledTicks(days, "%b %d", sep))
  }
  ticks <- pretty.POSIXt(.POSIXct(86400 * as.double(limits), "UTC"), n, min.n, sep)
  structure(as.Date(ticks), labels = attr(ticks, "labels"), format = attr(ticks, "format"))
}
