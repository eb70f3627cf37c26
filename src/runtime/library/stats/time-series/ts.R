# Making regular time series, and reading their time base.

.timeTolerance <- function() getOption("ts.eps", 1e-5)

# A time given as one number, or as a cycle and a position within it.
.asTimePoint <- function(time, frequency) {
  if (length(time) > 1L) time[1L] + (time[2L] - 1) / frequency else time
}

ts <- function(data = NA, start = 1, end = numeric(), frequency = 1, deltat = 1,
               ts.eps = getOption("ts.eps", 1e-5),
               class = if (nseries > 1) c("mts", "ts", "matrix", "array") else "ts",
               names = if (!is.null(dimnames(data))) colnames(data) else
                 paste("Series", seq_len(nseries))) {
  if (inherits(data, "data.frame")) data <- data.matrix(data)
  nseries <- NCOL(data)
  if (NROW(data) == 0L) stop("'ts' object must have one or more observations")
  if (is.matrix(data)) dimnames(data) <- list(NULL, names)
  if (missing(frequency)) frequency <- 1 / deltat
  if (frequency > 1 && abs(frequency - round(frequency)) < ts.eps) frequency <- round(frequency)

  span <- (NROW(data) - 1) / frequency
  first <- .asTimePoint(start, frequency)
  last <- if (missing(end)) first + span else .asTimePoint(end, frequency)
  if (missing(start) && !missing(end)) first <- last - span
  if (first > last) stop("'start' cannot be after 'end'")
  count <- floor((last - first) * frequency + 1.01)
  if (count != NROW(data)) data <- .observationsAt(data, rep_len(seq_len(NROW(data)), count))

  attr(data, "tsp") <- c(first, last, frequency)
  if (!is.null(class) && class[[1L]] != "none") attr(data, "class") <- class
  data
}

.observationsAt <- function(x, rows) if (is.matrix(x)) x[rows, , drop = FALSE] else x[rows]

.withoutTimes <- function(x) `attr<-`(unclass(x), "tsp", NULL)

tsp <- function(x) attr(x, "tsp")

`tsp<-` <- function(x, value) {
  attr(x, "tsp") <- value
  if (is.null(value) && inherits(x, "ts")) {
    oldClass(x) <- setdiff(oldClass(x), c("mts", "ts", "matrix", "array"))
  }
  x
}

hasTsp <- function(x) {
  if (is.null(tsp(x))) attr(x, "tsp") <- c(1, NROW(x), 1)
  x
}

is.ts <- function(x) inherits(x, "ts") && length(x) > 0L

is.mts <- function(x) is.ts(x) && is.matrix(x) && inherits(x, "mts")

as.ts <- function(x, ...) UseMethod("as.ts")

as.ts.default <- function(x, ...) {
  if (is.ts(x)) x else if (is.null(tsp(x))) ts(x) else .seriesLike(x, x)
}

# A series of `values` that starts when `template` does, at its frequency.
.seriesLike <- function(values, template) {
  ts(values, start = tsp(template)[1L], frequency = tsp(template)[3L])
}

start <- function(x, ...) UseMethod("start")

start.default <- function(x, ...) .cyclePosition(tsp(hasTsp(x))[1L], frequency(x))

end <- function(x, ...) UseMethod("end")

end.default <- function(x, ...) .cyclePosition(tsp(hasTsp(x))[2L], frequency(x))

# The reverse of `.asTimePoint()`, for a time that falls on a whole position.
.cyclePosition <- function(time, frequency) {
  steps <- c(time * frequency, frequency)
  if (any(abs(steps - round(steps)) >= .timeTolerance() * c(frequency, 1))) {
    return(time)
  }
  cycle <- floor(time + .timeTolerance())
  c(cycle, floor(frequency * (time - cycle) + 1.001))
}

frequency <- function(x, ...) UseMethod("frequency")

frequency.default <- function(x, ...) if (is.null(tsp(x))) 1 else tsp(x)[3L]

deltat <- function(x, ...) UseMethod("deltat")

deltat.default <- function(x, ...) 1 / frequency.default(x)

time <- function(x, ...) UseMethod("time")

time.default <- function(x, offset = 0, ...) {
  base <- tsp(hasTsp(x))
  times <- as.double(seq.int(base[1L], base[2L], length.out = NROW(x))) + offset / base[3L]
  isWhole <- abs(times - round(times)) < .timeTolerance()
  times[isWhole] <- round(times[isWhole])
  `tsp<-`(times, base)
}

time.ts <- function(x, ...) as.ts(time.default(x, ...))

cycle <- function(x, ...) UseMethod("cycle")

cycle.default <- function(x, ...) {
  span <- tsp(hasTsp(x))
  period <- span[3L]
  # Times are counted in steps since the start of the first one's cycle.
  steps <- seq(round(period * (span[1L] - floor(span[1L]))), by = 1, length.out = NROW(x))
  structure(1 + steps %% period, tsp = span)
}

cycle.ts <- function(x, ...) as.ts(cycle.default(x, ...))
