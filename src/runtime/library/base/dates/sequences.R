# Regular sequences of dates and date-times, and cutting by them.

# A step such as "2 weeks", as its `count` and the full name of its `unit`.
.parseStep <- function(text, units, complaint) {
  words <- strsplit(text, " ", fixed = TRUE)[[1L]]
  unit <- units[pmatch(words[length(words)], units)]
  if (!length(words) %in% 1:2 || is.na(unit)) stop(simpleError(complaint, sys.call(-1L)))
  list(count = if (length(words) == 2L) as.integer(words[1L]) else 1L, unit = unit)
}

.DATE_STEPS <- c("days", "weeks", "months", "quarters", "years")

.TIME_STEPS <- c("secs", "mins", "hours", .DATE_STEPS, "DSTdays")

# A step in months, or in days for DSTdays.
.calendarSize <- function(step) step$count * switch(step$unit, quarters = 3L, years = 12L, 1L)

# Steps along the calendar from `from`, keeping the time of day. `limit` is a time or NULL.
.calendarSteps <- function(from, step, limit, length.out) {
  field <- if (step$unit == "DSTdays") "mday" else "mon"
  size <- .calendarSize(step)
  times <- as.POSIXlt(from)
  if (is.null(limit)) {
    offsets <- seq.int(0L, by = size, length.out = length.out)
  } else {
    end <- as.POSIXlt(limit, tz = .zoneOf(from))
    span <- if (field == "mon") {
      12L * (end$year - times$year) + end$mon - times$mon
    } else {
      as.numeric(as.Date(end) - as.Date(times))
    }
    offsets <- seq.int(0L, span, by = size)
  }
  times <- times[rep(1L, length(offsets))]
  times[, field] <- times[, field] + offsets
  times$isdst <- -1L
  times <- as.POSIXct(times)
  if (is.null(limit)) times else times[sign(size) * (as.numeric(limit) - as.numeric(times)) >= 0]
}

# Dates that are `size` months apart, which may be anchored at either end.
.datesByMonths <- function(from, to, size, length.out) {
  if (is.null(from)) return(rev(.datesByMonths(to, NULL, -size, length.out)))
  if (is.null(to)) return(.Date(.addMonths(from, seq.int(0L, by = size, length.out = length.out))))
  span <- .monthNumbers(to) - .monthNumbers(from)
  days <- .addMonths(from, seq.int(0L, span, by = size))
  .Date(days[sign(size) * (floor(as.numeric(to)) - days) >= 0])
}

# `seq()` on bare numbers. The one that was not given is NULL.
.numberSteps <- function(from, to, by, length.out) {
  from <- as.vector(from)
  to <- as.vector(to)
  by <- as.vector(by)
  if (is.null(length.out)) return(seq.int(from, to, by))
  if (is.null(by)) return(seq.int(from, to, length.out = length.out))
  if (is.null(to)) return(seq.int(from, by = by, length.out = length.out))
  seq.int(to = to, by = by, length.out = length.out)
}

.checkSequenceEnd <- function(end, name, class) {
  problem <- if (!inherits(end, class)) {
    sprintf("'%s' must be a \"%s\" object", name, class)
  } else if (length(end) != 1L) {
    sprintf("'%s' must be of length 1", name)
  }
  if (!is.null(problem)) stop(simpleError(problem, sys.call(-1L)))
}

# The sequence by a step of months or the like, which may be anchored at either end.
.calendarSequence <- function(from, to, step, length.out) {
  if (!is.null(from)) {
    return(.calendarSteps(from, step, to, length.out))
  }
  step$count <- -step$count
  rev(.calendarSteps(to, step, NULL, length.out))
}

.THREE_OF_FOUR <-
  "exactly three of 'to', 'from', 'by' and 'length.out' / 'along.with' must be specified"

seq.Date <- function(from, to, by, length.out = NULL, along.with = NULL, ...) {
  if (missing(from)) from <- NULL
  if (missing(to)) to <- NULL
  if (!is.null(along.with)) length.out <- length(along.with)
  if (missing(by)) by <- if (is.null(length.out) || is.null(from) || is.null(to)) 1L
  if (!is.null(from)) .checkSequenceEnd(from, "from", "Date")
  if (!is.null(to)) .checkSequenceEnd(to, "to", "Date")
  if (sum(lengths(list(from, to, by, length.out)) > 0L) != 3L) stop(.THREE_OF_FOUR)
  if (length(by) > 1L) stop("'by' must be of length 1")
  if (inherits(by, "difftime")) by <- as.numeric(by, units = "days")
  if (is.character(by)) {
    step <- .parseStep(by, .DATE_STEPS, "invalid string for 'by'")
    if (!step$unit %in% c("days", "weeks")) {
      return(.datesByMonths(from, to, .calendarSize(step), length.out))
    }
    by <- step$count * if (step$unit == "weeks") 7L else 1L
  }
  if (anyNA(by)) stop("'by' is NA")
  days <- .numberSteps(unclass(from), unclass(to), by, length.out)
  .Date(if (all(days == trunc(days))) as.integer(days) else days)
}

seq.POSIXt <- function(from, to, by, length.out = NULL, along.with = NULL, ...) {
  if (missing(from)) from <- NULL
  if (missing(to)) to <- NULL
  if (missing(by)) by <- NULL
  if (!is.null(along.with)) length.out <- length(along.with)
  if (!is.null(from)) .checkSequenceEnd(from, "from", "POSIXt")
  if (!is.null(to)) .checkSequenceEnd(to, "to", "POSIXt")
  if (sum(lengths(list(from, to, by, length.out)) > 0L) != 3L) stop(.THREE_OF_FOUR)
  if (length(by) > 1L) stop("'by' must be of length 1")
  if (!is.null(from)) from <- as.POSIXct(from)
  if (!is.null(to)) to <- as.POSIXct(to)
  if (inherits(by, "difftime")) by <- as.numeric(by, units = "secs")
  if (is.character(by)) {
    step <- .parseStep(by, .TIME_STEPS, "invalid string for 'by'")
    if (!step$unit %in% names(.SECONDS_IN)) {
      return(.calendarSequence(from, to, step, length.out))
    }
    by <- step$count * .SECONDS_IN[[step$unit]]
  }
  if (anyNA(by)) stop("'by' is NA")
  seconds <- .numberSteps(unclass(from), unclass(to), by, length.out)
  .POSIXct(as.double(seconds), attr(if (is.null(from)) to else from, "tzone"))
}

# Breaks by `step`, from the start of the period that holds the first time until after the last.
.periodBreaks <- function(times, step, startOnMonday) {
  unit <- switch(step$unit, weeks = , DSTdays = "days", quarters = "months", step$unit)
  start <- trunc(min(times, na.rm = TRUE), unit)
  if (step$unit == "weeks") start$mday <- start$mday - (start$wday - startOnMonday) %% 7L
  if (step$unit == "quarters") start$mon <- start$mon - start$mon %% 3L
  last <- max(times, na.rm = TRUE)
  if (step$unit == "weeks") step <- list(count = 7L * step$count, unit = "DSTdays")
  by <- paste(step$count, step$unit)
  start <- as.POSIXct(start)
  seq(start, by = by, length.out = length(seq(start, last, by = by)) + 1L)
}

.cutTimes <- function(x, breaks, labels, right, ...) {
  isCount <- !is.object(breaks)
  if (isCount && !(is.numeric(breaks) && length(breaks) == 1L)) {
    stop(simpleError("invalid specification of 'breaks'", sys.call(-1L)))
  }
  if (!isCount) breaks <- sort(breaks)
  numbers <- as.numeric(breaks)
  if (!is.null(labels)) {
    return(cut(as.numeric(x), numbers, labels = labels, right = right, ...))
  }
  groups <- cut(as.numeric(x), numbers, right = right, ...)
  starts <- if (isCount) x[match(levels(groups), groups)] else breaks[-length(breaks)]
  levels(groups) <- as.character(starts)
  groups
}

cut.Date <- function(x, breaks, labels = NULL, start.on.monday = TRUE, right = FALSE, ...) {
  if (is.character(breaks) && length(breaks) == 1L) {
    step <- .parseStep(breaks, .DATE_STEPS, "invalid specification of 'breaks'")
    breaks <- as.Date(.periodBreaks(as.POSIXct(x), step, start.on.monday))
  }
  .cutTimes(x, breaks, labels, right, ...)
}

cut.POSIXt <- function(x, breaks, labels = NULL, start.on.monday = TRUE, right = FALSE, ...) {
  x <- as.POSIXct(x)
  if (is.character(breaks) && length(breaks) == 1L) {
    step <- .parseStep(breaks, .TIME_STEPS, "invalid specification of 'breaks'")
    breaks <- .periodBreaks(x, step, start.on.monday)
  }
  .cutTimes(x, if (is.object(breaks)) as.POSIXct(breaks) else breaks, labels, right, ...)
}
