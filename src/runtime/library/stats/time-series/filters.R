filter <- function(x, filter, method = c("convolution", "recursive"), sides = 2L, circular = FALSE,
                   init = NULL) {
  method <- match.arg(method)
  x <- as.ts(x)
  series <- matrix(as.double(x), NROW(x))
  if (anyNA(filter)) stop("missing values in 'filter'")
  filter <- as.double(filter)
  if (method == "convolution") {
    if (length(filter) > nrow(series)) stop("'filter' is longer than time series")
    if (!sides %in% 1:2) stop("argument 'sides' must be 1 or 2")
    lead <- if (sides == 2L) length(filter) %/% 2L else 0L
    for (j in seq_len(ncol(series))) series[, j] <- .movingSums(series[, j], filter, lead, circular)
  } else {
    if (!is.null(init) && NROW(init) != length(filter)) stop("length of 'init' must equal length of 'filter'")
    init <- matrix(init %||% 0, length(filter), ncol(series))
    for (j in seq_len(ncol(series))) series[, j] <- .recursiveSums(series[, j], filter, init[, j])
  }
  if (!is.matrix(x)) dim(series) <- NULL
  structure(series, tsp = tsp(x), class = if (NCOL(x) > 1L) c("mts", "ts") else "ts")
}

embed <- function(x, dimension = 1) {
  if (!is.matrix(x) && !is.vector(x) && !is.ts(x)) stop("'x' is not a vector or matrix")
  if (dimension < 1 || dimension > NROW(x)) stop("wrong embedding dimension")
  series <- matrix(x, NROW(x))
  lagged <- function(lag) series[(dimension:NROW(x)) - lag, , drop = FALSE]
  do.call(cbind, lapply(seq_len(dimension) - 1L, lagged))
}

toeplitz <- function(x, r = NULL, symmetric = is.null(r)) {
  if (!is.vector(x)) stop("'x' is not a vector")
  if (symmetric) r <- x
  lags <- outer(seq_along(x), seq_along(r), `-`)
  matrix(c(rev(r[-1L]), x)[lags + length(r)], length(x))
}

decompose <- function(x, type = c("additive", "multiplicative"), filter = NULL) {
  type <- match.arg(type)
  period <- frequency(x)
  if (period <= 1 || sum(!is.na(x)) < 2 * period) stop("time series has no or less than 2 periods")
  without <- if (type == "additive") `-` else `/`
  centred <- if (period %% 2 == 0) c(0.5, rep(1, period - 1), 0.5) else rep(1, period)
  trend <- stats::filter(x, filter %||% (centred / period))
  phases <- rep_len(seq_len(period), length(x))
  figure <- as.vector(tapply(c(without(x, trend)), phases, mean, na.rm = TRUE))
  figure <- without(figure, mean(figure))
  seasonal <- ts(figure[phases], start = start(x), frequency = period)
  parts <- list(
    x = x, seasonal = seasonal, trend = trend, random = without(without(x, seasonal), trend), figure = figure,
    type = type
  )
  structure(parts, class = "decomposed.ts")
}
