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
