# Taking parts of time series, shifting them and lining them up.

`[.ts` <- function(x, i, j, drop = TRUE) {
  if (!missing(i)) {
    return(NextMethod("["))
  }
  if (missing(j)) x else .seriesLike(.withoutTimes(x)[, j, drop = drop], x)
}

`[<-.ts` <- function(x, i, j, value) {
  replaced <- NextMethod("[<-")
  if (NROW(replaced) != NROW(x)) stop("only replacement of elements is allowed")
  replaced
}

t.ts <- function(x) t(`tsp<-`(x, NULL))

window <- function(x, ...) UseMethod("window")

window.default <- function(x, start = NULL, end = NULL, frequency = NULL, deltat = NULL,
                           extend = FALSE, ts.eps = getOption("ts.eps", 1e-5), ...) {
  x <- hasTsp(x)
  rate <- tsp(x)[3L]
  wantedRate <- c(frequency, 1 / deltat, rate)[1L]
  thinning <- round(rate / wantedRate)
  if (thinning < 1 || abs(thinning - rate / wantedRate) >= ts.eps) {
    warning("'frequency' not changed")
    thinning <- 1
  }

  rowAt <- function(time) (.asTimePoint(time, rate) - tsp(x)[1L]) * rate + 1
  first <- if (is.null(start)) 1 else ceiling(rowAt(start) - ts.eps)
  last <- if (is.null(end)) NROW(x) else floor(rowAt(end) + ts.eps)
  if (!extend && first < 1) {
    warning("'start' value not changed")
    first <- 1
  }
  if (!extend && last > NROW(x)) {
    warning("'end' value not changed")
    last <- NROW(x)
  }
  if (first > last) stop("'start' cannot be after 'end'")

  rows <- seq.int(first, last, by = thinning)
  times <- tsp(x)[1L] + (range(rows) - 1) / rate
  rows[rows < 1 | rows > NROW(x)] <- NA
  `attr<-`(.observationsAt(.withoutTimes(x), rows), "tsp", c(times, rate / thinning))
}

window.ts <- function(x, ...) as.ts(window.default(x, ...))

`window<-` <- function(x, ..., value) UseMethod("window<-")

`window<-.ts` <- function(x, start = NULL, end = NULL, frequency = NULL, deltat = NULL, ...,
                          value) {
  target <- window(x, start, end, frequency, deltat, extend = TRUE)
  span <- range(tsp(x)[1:2], tsp(target)[1:2])
  if (diff(span) > diff(tsp(x)[1:2]) + .timeTolerance()) {
    warning("extending time series when replacing values", call. = FALSE)
    x <- window(x, span[1L], span[2L], extend = TRUE)
  }
  rows <- round((c(time(target)) - tsp(x)[1L]) * tsp(x)[3L]) + 1
  if (is.matrix(x)) x[rows, ] <- value else x[rows] <- value
  x
}

lag <- function(x, ...) UseMethod("lag")

lag.default <- function(x, k = 1, ...) {
  if (k != round(k)) warning("'k' is not an integer")
  x <- hasTsp(x)
  `tsp<-`(x, tsp(x) - c(1, 1, 0) * round(k) / tsp(x)[3L])
}

diff.ts <- function(x, lag = 1, differences = 1, ...) {
  if (lag < 1 || differences < 1) stop("bad value for 'lag' or 'differences'")
  if (lag * differences >= NROW(x)) {
    return(x[0L])
  }
  changes <- diff(.withoutTimes(x), lag = lag, differences = differences)
  ts(changes, end = tsp(x)[2L], frequency = tsp(x)[3L])
}

aggregate.ts <- function(x, nfrequency = 1, FUN = sum, ndeltat = 1,
                         ts.eps = getOption("ts.eps", 1e-5), ...) {
  x <- as.ts(x)
  FUN <- match.fun(FUN)
  if (missing(nfrequency)) nfrequency <- 1 / ndeltat
  size <- round(frequency(x) / nfrequency)
  if (abs(size - frequency(x) / nfrequency) > ts.eps) {
    stop(sprintf("cannot change frequency from %g to %g", frequency(x), nfrequency))
  }
  if (size == 1) {
    return(x)
  }
  blocks <- NROW(x) %/% size
  complete <- .observationsAt(.withoutTimes(x), seq_len(blocks * size))
  totals <- apply(array(complete, c(size, blocks, NCOL(x))), c(2L, 3L), FUN, ...)
  colnames(totals) <- colnames(x)
  ts(if (is.matrix(x)) totals else c(totals), start = tsp(x)[1L], frequency = nfrequency)
}

# Puts all the series on the times that any of them has, or that all have. NULL if there are none.
.alignSeries <- function(series, union) {
  bases <- do.call(rbind, lapply(series, tsp))
  if (is.null(bases)) stop("no time series supplied", call. = FALSE)
  if (diff(range(bases[, 3L])) > .timeTolerance()) {
    stop("not all series have the same frequency", call. = FALSE)
  }
  first <- if (union) min(bases[, 1L]) else max(bases[, 1L])
  last <- if (union) max(bases[, 2L]) else min(bases[, 2L])
  if (first > last + .timeTolerance()) {
    return(NULL)
  }
  lapply(series, function(x) {
    if (is.null(tsp(x))) x <- ts(x, first, last, bases[1L, 3L])
    window(x, first, last, extend = TRUE)
  })
}

.columnLabels <- function(x, label) {
  if (NCOL(x) == 1L) {
    return(label)
  }
  paste(label, if (is.null(colnames(x))) seq_len(ncol(x)) else colnames(x), sep = ".")
}

# `code` is the call `list(...)` that gave the series, and names those that have no name.
.bindSeries <- function(series, code, union, asDataFrame) {
  labels <- vapply(as.list(code)[-1L], deparse1, "", USE.NAMES = FALSE)
  isNamed <- nzchar(names(series))
  labels[isNamed] <- names(series)[isNamed]
  isGiven <- !vapply(series, is.null, NA)
  if (sum(isGiven) == 1L && !asDataFrame) {
    return(series[isGiven][[1L]])
  }
  aligned <- .alignSeries(series[isGiven], union)
  if (is.null(aligned)) {
    warning("non-intersecting series", call. = FALSE)
    return(NULL)
  }
  if (asDataFrame) {
    return(as.data.frame(`names<-`(aligned, labels[isGiven])))
  }
  values <- matrix(unlist(aligned, use.names = FALSE), NROW(aligned[[1L]]))
  colnames(values) <- unlist(Map(.columnLabels, aligned, labels[isGiven]), use.names = FALSE)
  .seriesLike(values, aligned[[1L]])
}

ts.union <- function(..., dframe = FALSE) .bindSeries(list(...), substitute(list(...)), TRUE, dframe)

ts.intersect <- function(..., dframe = FALSE) {
  .bindSeries(list(...), substitute(list(...)), FALSE, dframe)
}

cbind.ts <- function(..., deparse.level = 1) {
  if (deparse.level != 1) .unsupported("argument 'deparse.level' of 'cbind.ts'")
  .bindSeries(list(...), substitute(list(...)), TRUE, FALSE)
}

Ops.ts <- function(e1, e2) {
  if (missing(e2) || !is.ts(e1) || !is.ts(e2)) {
    return(NextMethod(.Generic))
  }
  operands <- .alignSeries(list(e1, e2), union = FALSE)
  if (is.null(operands)) stop("non-intersecting series")
  values <- lapply(operands, .withoutTimes)
  result <- get(.Generic, envir = baseenv())(values[[1L]], values[[2L]])
  if (NCOL(e1) > 1L) {
    colnames(result) <- .columnLabels(e1, deparse1(substitute(e1)))
  } else if (NCOL(e2) > 1L) {
    colnames(result) <- .columnLabels(e2, deparse1(substitute(e2)))
  }
  .seriesLike(result, operands[[1L]])
}
