.SECONDS_IN <- c(secs = 1, mins = 60, hours = 3600, days = 86400, weeks = 604800)

.difftime <- function(xx, units, cl = "difftime") {
  class(xx) <- cl
  attr(xx, "units") <- units
  xx
}

.secondsOf <- function(time, zone) {
  time <- if (is.null(zone)) as.POSIXct(time) else as.POSIXct(time, tz = zone)
  `attr<-`(unclass(time), "tzone", NULL)
}

difftime <- function(time1, time2, tz,
                     units = c("auto", "secs", "mins", "hours", "days", "weeks")) {
  zone <- if (!missing(tz)) tz
  seconds <- .secondsOf(time1, zone) - .secondsOf(time2, zone)
  units <- match.arg(units)
  if (units == "auto") units <- .naturalUnits(seconds)
  .difftime(seconds / .SECONDS_IN[[units]], units)
}

# The largest unit, up to days, of which each difference is at least one.
.naturalUnits <- function(seconds) {
  seconds <- abs(seconds[is.finite(seconds)])
  smallest <- if (length(seconds) > 0L) min(seconds) else 0
  names(.SECONDS_IN)[1L + sum(smallest >= .SECONDS_IN[2:4])]
}

as.difftime <- function(tim, format = "%X", units = "auto", tz = "UTC") {
  if (inherits(tim, "difftime")) {
    return(tim)
  }
  if (is.character(tim)) {
    return(difftime(strptime(tim, format, tz), strptime("0", "%H", tz), units = units))
  }
  if (!is.numeric(tim)) stop("'tim' is not character or numeric")
  if (units == "auto") stop("need explicit units for numeric conversion")
  if (!units %in% names(.SECONDS_IN)) stop("invalid units specified")
  storage.mode(tim) <- "double"
  .difftime(tim, units)
}

units <- function(x) UseMethod("units")

`units<-` <- function(x, value) UseMethod("units<-")

units.difftime <- function(x) attr(x, "units")

`units<-.difftime` <- function(x, value) {
  if (units(x) == value) {
    return(x)
  }
  if (!value %in% names(.SECONDS_IN)) stop("invalid units specified")
  .difftime(unclass(x) * (.SECONDS_IN[[units(x)]] / .SECONDS_IN[[value]]), value, oldClass(x))
}

as.double.difftime <- function(x, units = "auto", ...) {
  if (units != "auto") units(x) <- units
  as.vector(unclass(x), "double")
}

.bareAmount <- function(x) `attr<-`(unclass(x), "units", NULL)

format.difftime <- function(x, ..., with.units = TRUE) {
  text <- format(.bareAmount(x), ...)
  if (with.units) text[] <- paste(text, units(x))
  text
}

print.difftime <- function(x, digits = getOption("digits"), ...) {
  if (length(x) == 0L) {
    cat(class(x)[1L], "of length 0\n")
  } else if (is.array(x) || length(x) > 1L) {
    cat("Time differences in ", units(x), "\n", sep = "")
    print(.bareAmount(x), digits = digits, ...)
  } else {
    cat("Time difference of ", format(unclass(x), digits = digits), " ", units(x), "\n", sep = "")
  }
  invisible(x)
}

Ops.difftime <- function(e1, e2) {
  operator <- get(.Generic, envir = baseenv())
  isSum <- .Generic == "+" || .Generic == "-"
  if (nargs() == 1L) {
    if (!isSum) stop(sprintf("unary '%s' not defined for \"difftime\" objects", .Generic))
    return(.likeTime(operator(unclass(e1)), e1))
  }
  if (!isSum && !.isComparison(.Generic)) {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  units <- unique(c(attr(e1, "units"), attr(e2, "units")))
  if (length(units) > 1L) units <- units(e1) <- units(e2) <- "secs"
  result <- operator(.bareAmount(e1), .bareAmount(e2))
  if (isSum) .difftime(result, units) else result
}

`*.difftime` <- function(e1, e2) {
  if (inherits(e1, "difftime") && inherits(e2, "difftime")) {
    stop("both arguments of * cannot be \"difftime\" objects")
  }
  .difftime(.bareAmount(e1) * .bareAmount(e2), c(attr(e1, "units"), attr(e2, "units")))
}

`/.difftime` <- function(e1, e2) {
  if (inherits(e2, "difftime")) stop("second argument of / cannot be a \"difftime\" object")
  .difftime(unclass(e1) / e2, units(e1))
}

Math.difftime <- function(x, ...) {
  if (!.Generic %in% c("abs", "sign", "floor", "ceiling", "trunc", "round", "signif")) {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  .difftime(NextMethod(), units(x))
}

Summary.difftime <- function(..., na.rm) {
  if (!.isExtreme(.Generic) && .Generic != "sum") {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  amounts <- c.difftime(...)
  .difftime(.summariseNumbers(.Generic, amounts, na.rm = na.rm), units(amounts))
}
