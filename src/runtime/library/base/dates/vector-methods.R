# Dates, date-times and time differences as vectors: each operation keeps the class, zone and units.

.likeTime <- function(values, template) {
  class(values) <- oldClass(template)
  attr(values, "tzone") <- attr(template, "tzone")
  attr(values, "units") <- attr(template, "units")
  values
}

`[.Date` <- function(x, ..., drop = TRUE) .likeTime(NextMethod("["), x)

`[.POSIXct` <- `[.Date`

`[.difftime` <- `[.Date`

`[[.Date` <- function(x, ..., drop = TRUE) .likeTime(NextMethod("[["), x)

`[[.POSIXct` <- `[[.Date`

`[<-.Date` <- function(x, ..., value) {
  if (length(value) == 0L) {
    return(x)
  }
  value <- unclass(as.Date(value))
  .likeTime(NextMethod(.Generic), x)
}

`[<-.POSIXct` <- function(x, ..., value) {
  if (length(value) == 0L) {
    return(x)
  }
  value <- unclass(as.POSIXct(value))
  .likeTime(NextMethod(.Generic), x)
}

`[<-.difftime` <- function(x, i, value) {
  if (inherits(value, "difftime")) units(value) <- units(x)
  NextMethod("[<-")
}

`length<-.Date` <- function(x, value) .likeTime(NextMethod(), x)

`length<-.POSIXct` <- `length<-.Date`

`length<-.difftime` <- `length<-.Date`

rep.Date <- function(x, ...) .likeTime(NextMethod(), x)

rep.POSIXct <- rep.Date

rep.difftime <- rep.Date

as.list.Date <- function(x, ...) lapply(unclass(x), .likeTime, x)

as.list.POSIXct <- as.list.Date

as.list.difftime <- as.list.Date

mean.Date <- function(x, ...) .likeTime(mean(unclass(x), ...), x)

mean.POSIXct <- mean.Date

mean.difftime <- mean.Date

split.Date <- function(x, f, drop = FALSE, ...) {
  lapply(split.default(unclass(x), f, drop = drop, ...), .likeTime, x)
}

split.POSIXct <- split.Date

xtfrm.Date <- function(x) as.numeric(x)

xtfrm.POSIXct <- xtfrm.Date

xtfrm.difftime <- xtfrm.Date

mtfrm.Date <- xtfrm.Date

mtfrm.POSIXct <- xtfrm.Date

is.numeric.Date <- function(x) FALSE

is.numeric.POSIXt <- is.numeric.Date

is.numeric.difftime <- is.numeric.Date

.combineNumbers <- function(parts, convert, recursive) {
  numbers <- lapply(parts, function(part) unclass(convert(part)))
  do.call(c, c(numbers, recursive = recursive))
}

c.Date <- function(..., recursive = FALSE) .Date(.combineNumbers(list(...), as.Date, recursive))

c.POSIXct <- function(..., recursive = FALSE) {
  zones <- unique(lapply(list(...), function(part) attr(part, "tzone")[1L]))
  .POSIXct(.combineNumbers(list(...), as.POSIXct, recursive), if (length(zones) == 1L) zones[[1L]])
}

c.difftime <- function(..., recursive = FALSE) {
  parts <- list(...)
  isDifference <- vapply(parts, inherits, NA, "difftime")
  units <- unique(vapply(parts[isDifference], attr, "", "units"))
  if (length(units) != 1L) units <- "secs"
  parts[isDifference] <- lapply(parts[isDifference], `units<-`, units)
  .difftime(.combineNumbers(parts, identity, recursive), units)
}

diff.Date <- function(x, lag = 1L, differences = 1L, ...,
                      units = if (inherits(x, "Date")) "days" else "auto") {
  if (length(lag) != 1L || length(differences) != 1L || lag < 1L || differences < 1L) {
    stop("'lag' and 'differences' must be integers >= 1")
  }
  if (inherits(x, "POSIXlt")) x <- as.POSIXct(x)
  earlier <- seq_len(max(length(x) - lag, 0L))
  gaps <- difftime(x[earlier + lag], x[earlier], units = units)
  if (differences > 1L) diff(gaps, lag, differences - 1L) else gaps
}

diff.POSIXt <- diff.Date

diff.difftime <- function(x, ...) .likeTime(diff(unclass(x), ...), x)
