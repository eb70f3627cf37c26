# Lining up several time series.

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
