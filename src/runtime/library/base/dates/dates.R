# Making dates, and turning them into text.

.Date <- function(xx, cl = "Date") `class<-`(xx, cl)

as.Date <- function(x, ...) UseMethod("as.Date")

as.Date.default <- function(x, ...) {
  if (inherits(x, "Date")) return(x)
  # Only missing values have a date, which is missing too.
  known <- switch(typeof(x), "NULL" = 0L, logical = sum(!is.na(x)), 1L)
  if (known > 0L) stop(.cannotConvert(substitute(x), "Date"))
  .Date(rep(NA_real_, length(x)))
}

as.Date.character <- function(x, format, tryFormats = c("%Y-%m-%d", "%Y/%m/%d"),
                              optional = FALSE, ...) {
  if (missing(format)) {
    first <- if (length(x) == 1L && nzchar(x)) x else x[!is.na(x) & nzchar(x)][1L]
    fits <- is.na(first) | !is.na(.readDays(first, tryFormats))
    if (!any(fits) && !optional) stop("character string is not in a standard unambiguous format")
    format <- tryFormats[fits][1L]
  }
  .Date(.readDays(x, format))
}

as.Date.factor <- function(x, ...) as.Date(as.character(x), ...)

as.Date.numeric <- function(x, origin, ...) {
  if (missing(origin)) .Date(x) else as.Date(origin, ...) + x
}

as.Date.POSIXct <- function(x, tz = "UTC", ...) as.Date(as.POSIXlt(x, tz = tz))

as.Date.POSIXlt <- function(x, ...) .Date(.posixltToDays(x))

format.Date <- function(x, format = "%Y-%m-%d", ...) {
  format[!nzchar(format)] <- "%Y-%m-%d"
  if (...length() == 0L) .formatDays(x, format) else format.POSIXlt(as.POSIXlt(x), format, ...)
}

as.character.Date <- function(x, ...) unname(format.Date(x, ...))

print.Date <- function(x, max = NULL, ...) .printTimes(x, format, max, ...)

.printTimes <- function(x, toText, max, ...) {
  if (is.null(max)) max <- getOption("max.print", 9999L)
  if (length(x) == 0L) {
    cat(class(x)[1L], "of length 0\n")
  } else if (length(x) > max) {
    print(toText(x[seq_len(max)]), max = max + 1, ...)
    cat(" [ reached 'max' / getOption(\"max.print\") -- omitted", length(x) - max, "entries ]\n")
  } else {
    print(toText(x), max = max, ...)
  }
  invisible(x)
}

weekdays <- function(x, abbreviate) UseMethod("weekdays")

weekdays.Date <- function(x, abbreviate = FALSE) format(x, ifelse(abbreviate, "%a", "%A"))

weekdays.POSIXt <- weekdays.Date

months <- function(x, abbreviate) UseMethod("months")

months.Date <- function(x, abbreviate = FALSE) format(x, ifelse(abbreviate, "%b", "%B"))

months.POSIXt <- months.Date

quarters <- function(x, abbreviate) UseMethod("quarters")

quarters.Date <- function(x, ...) paste0("Q", as.POSIXlt(x)$mon %/% 3L + 1L, recycle0 = TRUE)

quarters.POSIXt <- quarters.Date

julian <- function(x, ...) UseMethod("julian")

julian.Date <- function(x, origin = as.Date("1970-01-01"), ...) {
  if (length(origin) != 1L) stop("'origin' must be of length one")
  structure(unclass(x) - unclass(origin), origin = origin)
}

julian.POSIXt <- function(x, origin = as.POSIXct("1970-01-01", tz = "GMT"), ...) {
  start <- as.POSIXct(origin)
  .insist(length(start) == 1L, "'origin' must be of length one")
  days <- (unclass(as.POSIXct(x)) - as.numeric(start)) / .SECONDS_IN[["days"]]
  `attr<-`(.difftime(`attr<-`(days, "tzone", NULL), "days"), "origin", start)
}
