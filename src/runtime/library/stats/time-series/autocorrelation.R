acf <- function(x, lag.max = NULL, type = c("correlation", "covariance", "partial"), plot = TRUE,
                na.action = na.fail, demean = TRUE, ...) {
  type <- match.arg(type)
  name <- deparse1(substitute(x))
  if (NCOL(x) > 1L) .unsupported("'acf' of several series")
  x <- na.action(as.ts(x))
  if (!is.numeric(x)) stop("'x' must be numeric")
  lags <- 0:min(lag.max %||% floor(10 * log10(length(x))), length(x) - 1L)
  centred <- c(x) - demean * mean(x, na.rm = TRUE)
  values <- .laggedCovariances(centred, centred, lags)
  if (type != "covariance") values <- values / values[[1L]]
  if (type == "partial") {
    values <- .partialCorrelations(values[-1L])
    lags <- lags[-1L]
  }
  .correlogram(values, lags / frequency(x), type, length(x), name, NULL, plot, ...)
}

pacf <- function(x, lag.max, plot, na.action, ...) UseMethod("pacf")

pacf.default <- function(x, lag.max = NULL, plot = TRUE, na.action = na.fail, ...) {
  result <- acf(x, lag.max, "partial", plot = FALSE, na.action = na.action)
  .correlogram(result$acf, result$lag, "partial", result$n.used, deparse1(substitute(x)), NULL, plot, ...)
}

ccf <- function(x, y, lag.max = NULL, type = c("correlation", "covariance"), plot = TRUE,
                na.action = na.fail, ...) {
  type <- match.arg(type)
  name <- paste(deparse1(substitute(x)), "&", deparse1(substitute(y)))
  both <- na.action(ts.intersect(as.ts(x), as.ts(y)))
  x <- c(both[, 1L]) - mean(both[, 1L], na.rm = TRUE)
  y <- c(both[, 2L]) - mean(both[, 2L], na.rm = TRUE)
  reach <- min(lag.max %||% floor(10 * log10(length(x) / 2)), length(x) - 1L)
  values <- c(.laggedCovariances(y, x, reach:0), .laggedCovariances(x, y, seq_len(reach)))
  variances <- c(.laggedCovariances(x, x, 0L), .laggedCovariances(y, y, 0L))
  if (type == "correlation") values <- values / sqrt(prod(variances))
  .correlogram(values, (-reach:reach) / frequency(both), type, length(x), "X", name, plot, ...)
}

.laggedCovariances <- function(later, earlier, lags) {
  vapply(lags, FUN.VALUE = 0, function(lag) {
    times <- seq_len(length(later) - lag)
    products <- later[times + lag] * earlier[times]
    sum(products, na.rm = TRUE) / (sum(!is.na(products)) + lag)
  })
}

# The Durbin-Levinson recursion.
.partialCorrelations <- function(correlations) {
  partial <- weights <- numeric()
  for (k in seq_along(correlations)) {
    earlier <- correlations[seq_len(k - 1L)]
    partial[[k]] <- (correlations[[k]] - sum(weights * rev(earlier))) / (1 - sum(weights * earlier))
    weights <- c(weights - partial[[k]] * rev(weights), partial[[k]])
  }
  partial
}

.correlogram <- function(values, lags, type, count, series, pair, isPlotted, ...) {
  shape <- c(length(values), 1L, 1L)
  parts <- list(
    acf = array(values, shape), type = type, n.used = count, lag = array(lags, shape), series = series,
    snames = pair
  )
  result <- structure(parts, class = "acf")
  if (!isPlotted) return(result)
  plot(result, ...)
  invisible(result)
}

`[.acf` <- function(x, i, j) {
  if (!missing(j) && !identical(as.double(j), 1)) stop("subscript out of bounds")
  rows <- if (missing(i)) seq_along(x$lag) else match(i, x$lag)
  x[c("acf", "lag")] <- list(x$acf[rows, , , drop = FALSE], x$lag[rows, , , drop = FALSE])
  x
}

print.acf <- function(x, digits = 3L, ...) {
  subject <- switch(x$type,
    correlation = "Autocorrelations",
    covariance = "Autocovariances",
    partial = "Partial autocorrelations"
  )
  cat("\n", subject, " of series ", sQuote(x$series), ", by lag\n\n", sep = "")
  values <- if (x$type == "covariance") c(x$acf) else round(c(x$acf), digits)
  print(setNames(values, format(c(x$lag), digits = 3L)), digits = digits, ...)
  invisible(x)
}

Box.test <- function(x, lag = 1, type = c("Box-Pierce", "Ljung-Box"), fitdf = 0) {
  isPlain <- match.arg(type) == "Box-Pierce"
  correlations <- acf(x, lag, plot = FALSE, na.action = na.pass)$acf[-1L]
  n <- sum(!is.na(x))
  statistic <- n * sum(correlations^2 * if (isPlain) 1 else (n + 2) / (n - seq_len(lag)))
  .chiSquaredResult(c("X-squared" = statistic), lag - fitdf,
    method = if (isPlain) "Box-Pierce test" else "Box-Ljung test", data.name = .dataName(substitute(x))
  )
}
