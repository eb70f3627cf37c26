bw.nrd0 <- function(x) {
  if (length(x) < 2L) stop("need at least 2 data points")
  spreads <- c(min(sd(x), IQR(x) / 1.34), sd(x), abs(x[[1L]]), 1)
  0.9 * spreads[spreads != 0][[1L]] * length(x)^-0.2
}

bw.nrd <- function(x) {
  if (length(x) < 2L) stop("need at least 2 data points")
  1.06 * min(sd(x), IQR(x) / 1.34) * length(x)^-0.2
}

density <- function(x, ...) UseMethod("density")

density.default <- function(x, bw = "nrd0", adjust = 1,
                            kernel = c("gaussian", "epanechnikov", "rectangular", "triangular", "biweight",
                                       "cosine", "optcosine"),
                            weights = NULL, window = kernel, width, give.Rkern = FALSE, subdensity = FALSE,
                            n = 512, from, to, cut = 3, ext = 4, old.coords = FALSE, na.rm = FALSE, ...) {
  chkDots(...)
  if (!missing(width) || give.Rkern) .unsupported("'width' or 'give.Rkern' in 'density'")
  if (!missing(window) && missing(kernel)) kernel <- window
  kernel <- .smoothingKernel(match.arg(kernel))
  name <- deparse1(substitute(x))
  if (!is.numeric(x)) stop("argument 'x' must be numeric")
  if (anyNA(x) && !na.rm) stop("'x' contains missing values")
  if (!is.null(weights) && length(weights) != length(x)) stop("'x' and 'weights' have unequal length")
  weights <- weights %||% rep(1 / length(x), length(x))
  if (any(weights < 0)) stop("'weights' must not be negative")
  isProper <- isTRUE(all.equal(1, sum(weights)))
  if (!isProper && !subdensity) warning("sum(weights) != 1  -- will not get true density")
  weights <- weights[!is.na(x)]
  if (isProper) weights <- proportions(weights)
  x <- as.vector(x[!is.na(x)])
  finite <- x[is.finite(x)]
  bw <- adjust * if (is.character(bw)) .bandwidthByRule(bw, finite) else bw
  if (!isTRUE(bw > 0 && bw < Inf)) stop("'bw' is not positive.")
  if (missing(from)) from <- min(finite) - cut * bw
  if (missing(to)) to <- max(finite) + cut * bw
  size <- 2^ceiling(log2(max(n, 512)))
  grid <- seq.int(from - ext * bw, to + ext * bw, length.out = size)
  spacing <- diff(range(grid)) / if (old.coords) size - 0.5 else size - 1
  heights <- kernel(c(0:size, (size - 1):1) * spacing / bw) / bw
  smoothed <- pmax(0, convolve(c(.linearBins(x, weights, grid), numeric(size)), heights)[seq_len(size)])
  at <- seq.int(from, to, length.out = n)
  parts <- list(
    x = at, y = approx(grid, smoothed, at)$y, bw = bw, n = length(x), old.coords = old.coords,
    call = match.call(), data.name = name, has.na = FALSE
  )
  structure(parts, class = "density")
}

.bandwidthByRule <- function(rule, x) {
  if (length(x) < 2L) {
    stop(simpleError("need at least 2 points to select a bandwidth automatically", sys.call(sys.parent())))
  }
  switch(tolower(rule),
    nrd0 = bw.nrd0(x),
    nrd = bw.nrd(x),
    .unsupported(sprintf("bandwidth rule '%s'", rule))
  )
}

# Each has a standard deviation of one.
.smoothingKernel <- function(name) {
  within <- function(reach, shape) function(x) ifelse(x < reach, shape(x / reach) / reach, 0)
  switch(name,
    gaussian = dnorm,
    epanechnikov = within(sqrt(5), function(u) 3 / 4 * (1 - u^2)),
    rectangular = within(sqrt(3), function(u) 1 / 2),
    triangular = within(sqrt(6), function(u) 1 - u),
    biweight = within(sqrt(7), function(u) 15 / 16 * (1 - u^2)^2),
    cosine = within(1 / sqrt(1 / 3 - 2 / pi^2), function(u) (1 + cospi(u)) / 2),
    optcosine = within(1 / sqrt(1 - 8 / pi^2), function(u) pi / 4 * cospi(u / 2))
  )
}

print.density <- function(x, digits = NULL, ...) {
  bandwidth <- formatC(x$bw, digits = digits)
  facts <- sprintf("Data: %s (%s obs.);\tBandwidth 'bw' = %s", x$data.name, x$n, bandwidth)
  writeLines(c("", "Call:", paste0("\t", deparse1(x$call)), "", facts, ""))
  print(summary(data.frame(x = x$x, y = x$y)), digits = digits, ...)
  invisible(x)
}
