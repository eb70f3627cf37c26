# Making date-times, and turning them into text.

.POSIXct <- function(xx, tz = NULL, cl = c("POSIXct", "POSIXt")) {
  class(xx) <- cl
  attr(xx, "tzone") <- tz
  xx
}

.POSIXlt <- function(xx, tz = NULL, cl = c("POSIXlt", "POSIXt")) .POSIXct(xx, tz, cl)

.zoneOf <- function(x) c(attr(x, "tzone"), "")[1L]

as.POSIXct <- function(x, tz = "", ...) UseMethod("as.POSIXct")

as.POSIXct.default <- function(x, tz = "", ...) {
  if (inherits(x, "POSIXct")) {
    if (missing(tz)) x else .POSIXct(x, tz, oldClass(x))
  } else if (is.null(x) || (is.logical(x) && all(is.na(x)))) {
    .POSIXct(as.numeric(x), tz)
  } else if (is.character(x) || is.factor(x)) {
    as.POSIXct(as.POSIXlt(x, tz, ...), tz)
  } else {
    stop(.cannotConvert(substitute(x), "POSIXct"))
  }
}

.cannotConvert <- function(code, class) {
  sprintf("do not know how to convert '%s' to class %s", deparse1(code), dQuote(class))
}

as.POSIXct.Date <- function(x, tz = "UTC", ...) {
  .POSIXct(if (identical(tz, "UTC")) .daysToSeconds(x) else .posixltToSeconds(as.POSIXlt(x, tz), tz), tz)
}

as.POSIXct.numeric <- function(x, tz = "", origin, ...) {
  .POSIXct(if (missing(origin)) x else unclass(as.POSIXct(origin, tz = "GMT", ...)) + x, tz)
}

as.POSIXct.POSIXlt <- function(x, tz = "", ...) {
  if (missing(tz) || is.null(tz)) tz <- .zoneOf(x)
  .POSIXct(.posixltToSeconds(x, tz), tz)
}

as.POSIXlt <- function(x, tz = "", ...) UseMethod("as.POSIXlt")

as.POSIXlt.default <- function(x, tz = "", optional = FALSE, ...) {
  if (inherits(x, "POSIXlt")) {
    x
  } else if (is.null(x) || (is.logical(x) && all(is.na(x)))) {
    .secondsToPosixlt(as.numeric(x), tz)
  } else if (optional) {
    .secondsToPosixlt(rep(NA_real_, length(x)), tz)
  } else {
    stop(.cannotConvert(substitute(x), "POSIXlt"))
  }
}

as.POSIXlt.character <- function(x, tz = "", format,
                                 tryFormats = c(
                                   "%Y-%m-%d %H:%M:%OS", "%Y/%m/%d %H:%M:%OS",
                                   "%Y-%m-%d %H:%M", "%Y/%m/%d %H:%M", "%Y-%m-%d", "%Y/%m/%d"
                                 ),
                                 optional = FALSE, ...) {
  if (!missing(format)) {
    return(strptime(x, format, tz))
  }
  for (candidate in tryFormats) {
    times <- strptime(x, candidate, tz)
    if (all(is.na(x) | !is.na(times$sec))) {
      return(times)
    }
  }
  if (!optional) stop("character string is not in a standard unambiguous format")
  strptime(x, NA_character_, tz)
}

as.POSIXlt.factor <- function(x, ...) as.POSIXlt(`names<-`(as.character(x), names(x)), ...)

as.POSIXlt.Date <- function(x, tz = "UTC", ...) {
  midnights <- .daysToPosixlt(x)
  if (identical(tz, "UTC")) {
    return(midnights)
  }
  midnights$isdst <- -1L
  .secondsToPosixlt(.posixltToSeconds(midnights, tz), tz)
}

as.POSIXlt.numeric <- function(x, tz = "", origin, ...) as.POSIXlt(as.POSIXct(x, tz, origin, ...))

as.POSIXlt.POSIXct <- function(x, tz = "", ...) {
  .secondsToPosixlt(x, if (missing(tz) || is.null(tz)) .zoneOf(x) else tz)
}

ISOdatetime <- function(year, month, day, hour, min, sec, tz = "") {
  text <- paste(year, month, day, hour, min, sec, sep = "-", recycle0 = TRUE)
  as.POSIXct(strptime(text, "%Y-%m-%d-%H-%M-%OS", tz), tz)
}

ISOdate <- function(year, month, day, hour = 12, min = 0, sec = 0, tz = "GMT") {
  ISOdatetime(year, month, day, hour, min, sec, tz)
}

format.POSIXlt <- function(x, format = "", usetz = FALSE, digits = getOption("digits.secs"), ...) {
  if (!inherits(x, "POSIXlt")) stop("wrong class")
  decimals <- if (is.null(digits)) 0L else min(digits, 6L)
  if (!all(nzchar(format))) format[!nzchar(format)] <- .shortestTimeFormat(unclass(x), decimals)
  format <- gsub("%OS(?![0-9])", paste0("%OS", decimals), format, perl = TRUE)
  .formatPosixlt(x, format, usetz)
}

.shortestTimeFormat <- function(fields, mostDecimals) {
  clock <- c(fields$sec, fields$min, fields$hour)
  if (all(clock[is.finite(clock)] == 0)) {
    return("%Y-%m-%d")
  }
  seconds <- fields$sec[is.finite(fields$sec)]
  decimals <- 0L
  while (decimals < mostDecimals && any(abs(seconds - round(seconds, decimals)) >= 1e-6)) {
    decimals <- decimals + 1L
  }
  paste0("%Y-%m-%d %H:%M:%OS", decimals)
}

format.POSIXct <- function(x, format = "", tz = "", usetz = FALSE, ...) {
  if (!inherits(x, "POSIXct")) stop("wrong class")
  format.POSIXlt(as.POSIXlt(x, if (missing(tz)) .zoneOf(x) else tz), format, usetz, ...)
}

strftime <- function(x, format = "", tz = "", usetz = FALSE, ...) {
  format(as.POSIXlt(x, tz = tz), format, usetz, ...)
}

# Unlike format(), it writes each time as briefly as that one allows.
as.character.POSIXt <- function(x, digits = if (inherits(x, "POSIXlt")) 14L else 6L,
                                OutDec = ".", ...) {
  if (is.character(digits)) {
    return(unname(format(x, digits, ...)))
  }
  if ("format" %in% ...names()) {
    return(unname(format(x, ...)))
  }
  times <- balancePOSIXlt(as.POSIXlt(x))
  seconds <- round(times$sec, digits)
  text <- unname(format(times, "%Y-%m-%d"))
  hasClock <- is.finite(seconds) & seconds + times$min + times$hour != 0
  secondText <- paste0(ifelse(seconds < 10, "0", ""), sub(".", OutDec, seconds, fixed = TRUE))
  text[hasClock] <- paste0(text, format(times, " %H:%M:"), secondText)[hasClock]
  text
}

print.POSIXct <- function(x, tz = "", usetz = TRUE, max = NULL,
                          digits = getOption("digits.secs"), ...) {
  zone <- if (missing(tz)) .zoneOf(x) else tz
  toText <- function(times) format(times, tz = zone, usetz = usetz, digits = digits)
  .printTimes(x, toText, max, ...)
}

print.POSIXlt <- print.POSIXct
