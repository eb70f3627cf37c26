# Arithmetic and comparison of dates and date-times.

# A time difference as a bare number of `units`. Any other amount is in those units already.
.amountIn <- function(amount, units) {
  if (!inherits(amount, "difftime")) {
    return(unclass(amount))
  }
  scaled <- `attr<-`(unclass(`units<-`(amount, units)), "units", NULL)
  if (units == "days") round(scaled) else scaled
}

`+.Date` <- function(e1, e2) {
  if (nargs() == 1L) {
    return(e1)
  }
  if (inherits(e1, "Date") && inherits(e2, "Date")) {
    stop("binary + is not defined for \"Date\" objects")
  }
  .Date(.amountIn(e1, "days") + .amountIn(e2, "days"))
}

`-.Date` <- function(e1, e2) {
  if (!inherits(e1, "Date")) stop("can only subtract from \"Date\" objects")
  if (nargs() == 1L) stop("unary - is not defined for \"Date\" objects")
  if (inherits(e2, "Date")) {
    return(.difftime(unclass(e1) + 0 - unclass(e2), "days"))
  }
  if (is.object(e2) && !inherits(e2, "difftime")) {
    stop("can only subtract numbers from \"Date\" objects")
  }
  .Date(unclass(e1) - .amountIn(e2, "days"))
}

`+.POSIXt` <- function(e1, e2) {
  if (nargs() == 1L) {
    return(e1)
  }
  if (inherits(e1, "POSIXt") && inherits(e2, "POSIXt")) {
    stop("binary '+' is not defined for \"POSIXt\" objects")
  }
  if (inherits(e1, "POSIXlt")) e1 <- as.POSIXct(e1)
  if (inherits(e2, "POSIXlt")) e2 <- as.POSIXct(e2)
  .POSIXct(.amountIn(e1, "secs") + .amountIn(e2, "secs"), .sharedZone(e1, e2))
}

`-.POSIXt` <- function(e1, e2) {
  if (!inherits(e1, "POSIXt")) stop("can only subtract from \"POSIXt\" objects")
  if (nargs() == 1L) stop("unary '-' is not defined for \"POSIXt\" objects")
  if (inherits(e2, "POSIXt")) {
    return(difftime(e1, e2))
  }
  if (is.object(e2) && !inherits(e2, "difftime")) {
    stop("can only subtract numbers from \"POSIXt\" objects")
  }
  e1 <- as.POSIXct(e1)
  .POSIXct(unclass(e1) - .amountIn(e2, "secs"), attr(e1, "tzone"))
}

.sharedZone <- function(...) {
  for (time in list(...)) {
    zone <- .zoneOf(time)
    if (nzchar(zone)) return(unname(zone))
  }
}

.isComparison <- function(operator) operator %in% c("<", ">", "==", "!=", "<=", ">=")

Ops.Date <- function(e1, e2) {
  if (nargs() == 1L) stop(sprintf("unary %s not defined for \"Date\" objects", .Generic))
  if (!.isComparison(.Generic)) stop(sprintf("%s not defined for \"Date\" objects", .Generic))
  if (is.character(e1)) e1 <- as.Date(e1)
  if (is.character(e2)) e2 <- as.Date(e2)
  NextMethod(.Generic)
}

Ops.POSIXt <- function(e1, e2) {
  if (nargs() == 1L) stop(sprintf("unary '%s' not defined for \"POSIXt\" objects", .Generic))
  if (!.isComparison(.Generic)) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  if (is.character(e1) || inherits(e1, "POSIXlt")) e1 <- as.POSIXct(e1)
  if (is.character(e2) || inherits(e2, "POSIXlt")) e2 <- as.POSIXct(e2)
  NextMethod(.Generic)
}

all.equal.POSIXt <- function(target, current, ..., tolerance = 1e-3, scale = 1,
                             check.tzone = TRUE) {
  if (!inherits(current, "POSIXt")) {
    return("'current' is not a POSIXt")
  }
  zones <- c(.zoneOf(target), .zoneOf(current))
  gaps <- all.equal(
    as.numeric(target), as.numeric(current), ...,
    tolerance = tolerance, scale = scale
  )
  if (!check.tzone || zones[1L] == zones[2L]) {
    return(gaps)
  }
  mismatch <- sprintf("'tzone' attributes are inconsistent ('%s' and '%s')", zones[1L], zones[2L])
  c(mismatch, if (!isTRUE(gaps)) gaps)
}

Math.Date <- function(x, ...) stop(sprintf("%s not defined for \"Date\" objects", .Generic))

Math.POSIXt <- function(x, ...) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))

.isExtreme <- function(generic) generic %in% c("max", "min", "range")

.summariseNumbers <- function(generic, values, ...) {
  get(generic, envir = baseenv())(as.vector(unclass(values)), ...)
}

Summary.Date <- function(..., na.rm) {
  if (!.isExtreme(.Generic)) stop(sprintf("%s not defined for \"Date\" objects", .Generic))
  dates <- if (...length() == 1L) ..1 else c.Date(...)
  .Date(.summariseNumbers(.Generic, dates, na.rm = na.rm), oldClass(..1))
}

Summary.POSIXct <- function(..., na.rm) {
  if (!.isExtreme(.Generic)) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  times <- if (...length() == 1L) ..1 else c.POSIXct(...)
  .POSIXct(.summariseNumbers(.Generic, times, na.rm = na.rm), .sharedZone(...))
}

Summary.POSIXlt <- function(..., na.rm) {
  if (!.isExtreme(.Generic)) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  extremes <- .summariseNumbers(.Generic, c.POSIXct(...), na.rm = na.rm)
  as.POSIXlt(.POSIXct(extremes, .sharedZone(...)))
}

range.Date <- function(..., na.rm = FALSE, finite = FALSE) {
  times <- c(...)
  if (finite) times <- times[is.finite(times)]
  c(min(times, na.rm = na.rm), max(times, na.rm = na.rm))
}

range.POSIXct <- range.Date

round.Date <- function(x, ...) .Date(round(unclass(x), ...), oldClass(x))

trunc.Date <- function(x, units = c("secs", "mins", "hours", "days", "months", "years"), ...) {
  units <- match.arg(units)
  if (units %in% c("months", "years")) {
    as.Date(trunc.POSIXt(x, units))
  } else {
    .Date(floor(unclass(x)), oldClass(x))
  }
}

trunc.POSIXt <- function(x, units = c("secs", "mins", "hours", "days", "months", "years"), ...) {
  units <- match.arg(units)
  fields <- unCfillPOSIXlt(as.POSIXlt(x))
  known <- is.finite(fields$sec)
  starts <- list(sec = 0, min = 0L, hour = 0L, mday = 1L, mon = 0L)
  finer <- match(units, c("mins", "hours", "days", "months", "years"), nomatch = 0L)
  fields$sec <- trunc(fields$sec)
  for (name in names(starts)[seq_len(finer)]) fields[[name]][known] <- starts[[name]]
  if (finer >= 3L) fields$isdst[] <- -1L
  times <- .POSIXlt(fields, attr(fields, "tzone"))
  if (finer >= 4L) as.POSIXlt(as.POSIXct(times)) else times
}

round.POSIXt <- function(x, units = c("secs", "mins", "hours", "days", "months", "years")) {
  units <- if (identical(units, 0) || identical(units, 0L)) "secs" else match.arg(units)
  x <- as.POSIXct(x)
  if (units %in% names(.SECONDS_IN)) {
    return(trunc(x + .SECONDS_IN[[units]] / 2, units))
  }
  below <- as.POSIXct(trunc(x, units))
  above <- as.POSIXct(trunc(below + 86400 * if (units == "months") 32 else 367, units))
  roundsUp <- which(above - x <= x - below)
  below[roundsUp] <- above[roundsUp]
  as.POSIXlt(below)
}
