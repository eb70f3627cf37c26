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
