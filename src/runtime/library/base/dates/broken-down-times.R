# A POSIXlt is a list of fields that behaves as a vector of times.

.mapFields <- function(x, transform, ...) {
  fields <- lapply(unCfillPOSIXlt(x), transform, ...)
  attributes(fields) <- attributes(x)
  fields
}

unCfillPOSIXlt <- function(x) {
  fields <- unclass(x)
  count <- max(lengths(fields))
  for (i in which(lengths(fields) != count)) fields[[i]] <- rep_len(fields[[i]], count)
  fields
}

balancePOSIXlt <- function(x, fill.only = FALSE, classed = TRUE) {
  times <- if (fill.only) .mapFields(x, identity) else .balancePosixlt(x)
  if (classed) times else unclass(times)
}

length.POSIXlt <- function(x) max(lengths(unclass(x)))

`length<-.POSIXlt` <- function(x, value) .mapFields(x, `length<-`, value)

names.POSIXlt <- function(x) names(x$year)

`names<-.POSIXlt` <- function(x, value) {
  fields <- unCfillPOSIXlt(x)
  names(fields$year) <- value
  `class<-`(fields, oldClass(x))
}

`$<-.POSIXlt` <- function(x, name, value) {
  fields <- unclass(x)
  fields[[name]] <- value
  attr(fields, "balanced") <- NULL
  `class<-`(fields, oldClass(x))
}

.timePositions <- function(x, i) if (is.character(i)) match(i, names(x)) else i

`[.POSIXlt` <- function(x, i, j, drop = TRUE) {
  if (!missing(i)) x <- .mapFields(x, `[`, .timePositions(x, i))
  if (missing(j)) x else unCfillPOSIXlt(x)[[j]]
}

`[[.POSIXlt` <- function(x, i, drop = TRUE) {
  if (is.character(i) && !(i %in% names(x))) {
    return(unclass(x)[[i]])
  }
  .mapFields(x, `[[`, .timePositions(x, i))
}

`[<-.POSIXlt` <- function(x, i, j, value) {
  if (missing(i)) i <- TRUE
  if (length(value) == 0L) {
    return(x)
  }
  fields <- unCfillPOSIXlt(x)
  i <- .timePositions(x, i)
  if (missing(j)) {
    replacement <- unCfillPOSIXlt(as.POSIXlt(value, tz = .zoneOf(x)))
    for (name in names(fields)) fields[[name]][i] <- replacement[[name]]
  } else {
    fields[[j]][i] <- value
  }
  `class<-`(fields, oldClass(x))
}

`[[<-.POSIXlt` <- function(x, i, value) {
  if (is.character(i) && i %in% names(unclass(x))) {
    return(`$<-.POSIXlt`(x, i, value))
  }
  x[i] <- value
  x
}

as.list.POSIXlt <- function(x, ...) `names<-`(lapply(seq_along(x), function(i) x[[i]]), names(x))

as.double.POSIXlt <- function(x, ...) as.double(as.POSIXct(x))

as.vector.POSIXlt <- function(x, mode = "any") {
  switch(mode,
    any = ,
    list = as.list(x),
    character = as.character(x),
    as.vector(as.POSIXct(x), mode)
  )
}

mtfrm.POSIXlt <- function(x) as.double(x)

as.matrix.POSIXlt <- function(x, ...) do.call(cbind, unCfillPOSIXlt(x))

is.na.POSIXlt <- function(x) is.na(as.POSIXct(x))

is.nan.POSIXlt <- function(x) is.nan(as.POSIXct(x))

is.finite.POSIXlt <- function(x) is.finite(as.POSIXct(x))

is.infinite.POSIXlt <- function(x) is.infinite(as.POSIXct(x))

anyNA.POSIXlt <- function(x, recursive = FALSE) anyNA(as.POSIXct(x), recursive)

c.POSIXlt <- function(..., recursive = FALSE) as.POSIXlt(c.POSIXct(..., recursive = recursive))

rep.POSIXlt <- function(x, ...) .mapFields(x, rep, ...)

duplicated.POSIXlt <- function(x, incomparables = FALSE, ...) {
  duplicated(as.POSIXct(x), incomparables, ...)
}

unique.POSIXlt <- function(x, incomparables = FALSE, ...) x[!duplicated(x, incomparables, ...)]

sort.POSIXlt <- function(x, decreasing = FALSE, na.last = NA, ...) {
  x[order(as.POSIXct(x), na.last = na.last, decreasing = decreasing)]
}

xtfrm.POSIXlt <- function(x) as.double(x)

mean.POSIXlt <- function(x, ...) as.POSIXlt(mean(as.POSIXct(x), ...))
