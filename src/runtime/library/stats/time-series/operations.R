# Taking parts of time series, and shifting them.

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
