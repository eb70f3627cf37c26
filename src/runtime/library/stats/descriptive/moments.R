weighted.mean <- function(x, w, ...) UseMethod("weighted.mean")

weighted.mean.default <- function(x, w, ..., na.rm = FALSE) {
  weights <- if (missing(w)) rep(1, length(x)) else as.double(w)
  .insist(length(weights) == length(x), "'x' and 'w' must have the same length")
  if (!missing(w) && isFALSE(na.rm) && isTRUE(all(weights != 0))) return(sum(x * weights) / sum(weights))
  isCounted <- !(na.rm & is.na(x))
  # A weight of zero silences even a missing or infinite value.
  isHeard <- isCounted & !weights %in% 0
  terms <- if (missing(w)) x else x * weights
  sum(terms[isHeard]) / sum(weights[isCounted])
}

weighted.mean.Date <- function(x, w, ...) .Date(weighted.mean(unclass(x), w, ...))

weighted.mean.POSIXct <- function(x, w, ...) {
  .POSIXct(weighted.mean(unclass(x), w, ...), attr(x, "tzone"))
}

weighted.mean.difftime <- function(x, w, ...) {
  .difftime(weighted.mean(unclass(x), w, ...), attr(x, "units"))
}

sd <- function(x, na.rm = FALSE) {
  sqrt(var(if (is.vector(x) || inherits(x, "factor")) x else as.double(x), na.rm = na.rm))
}

cov2cor <- function(V) {
  if (!is.numeric(V) || !is.matrix(V) || nrow(V) != ncol(V)) {
    stop("'V' is not a square numeric matrix")
  }
  scales <- sqrt(1 / diag(V, names = FALSE))
  if (!all(is.finite(scales))) {
    warning("diag(V) had non-positive or NA entries; the non-finite result may be dubious")
  }
  correlations <- V * scales * rep(scales, each = nrow(V))
  diag(correlations) <- 1
  correlations
}

cov.wt <- function(x, wt = rep(1 / nrow(x), nrow(x)), cor = FALSE, center = TRUE,
                   method = c("unbiased", "ML")) {
  if (!is.data.frame(x) && !is.matrix(x)) stop("'x' must be a matrix or a data frame")
  x <- as.matrix(x)
  if (!all(is.finite(x))) stop("'x' must contain finite values only")
  if (length(wt) != nrow(x)) stop("length of 'wt' must equal the number of rows in 'x'")
  if (any(wt < 0) || sum(wt) == 0) stop("weights must be non-negative and not all zero")
  shares <- proportions(wt)
  if (is.logical(center)) center <- if (center) colSums(shares * x) else 0
  covariance <- crossprod(sqrt(shares) * sweep(x, 2L, center, check.margin = FALSE))
  if (match.arg(method) == "unbiased") covariance <- covariance / (1 - sum(shares^2))
  .withoutNulls(list(
    cov = covariance, center = center, n.obs = nrow(x), wt = if (!missing(wt)) shares,
    cor = if (cor) cov2cor(covariance)
  ))
}
