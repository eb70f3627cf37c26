# The points in order of `x`, without missing values, and with one `y` for each `x`.
.distinctPoints <- function(x, y, ties, warnsOfTies, na.rm = TRUE) {
  points <- grDevices::xy.coords(x, y, setLab = FALSE)
  isKept <- !is.na(points$x) & !(na.rm & is.na(points$y))
  x <- points$x[isKept]
  y <- points$y[isKept]
  if (identical(ties, "ordered")) return(list(x = x, y = y))
  if (!anyDuplicated(x)) {
    ascending <- order(x)
    return(list(x = x[ascending], y = y[ascending]))
  }
  if (warnsOfTies) warning("collapsing to unique 'x' values", call. = FALSE)
  distinct <- sort(unique(x))
  list(x = distinct, y = as.vector(tapply(y, match(x, distinct), if (is.list(ties)) ties[[2L]] else ties)))
}

approx <- function(x, y = NULL, xout, method = "linear", n = 50, yleft, yright, rule = 1, f = 0,
                   ties = mean, na.rm = TRUE) {
  points <- .distinctPoints(x, y, ties, missing(ties), na.rm)
  interpolate <- .interpolator(points, method, yleft, yright, rule, f)
  if (missing(xout)) {
    if (n <= 0) stop("'approx' requires n >= 1")
    xout <- seq.int(min(points$x), max(points$x), length.out = n)
  }
  list(x = xout, y = interpolate(xout))
}

approxfun <- function(x, y = NULL, method = "linear", yleft, yright, rule = 1, f = 0, ties = mean,
                      na.rm = TRUE) {
  points <- .distinctPoints(x, y, ties, missing(ties), na.rm)
  interpolate <- .interpolator(points, method, yleft, yright, rule, f)
  environment(interpolate)$na.rm <- na.rm
  interpolate
}

# The function's environment holds what the methods for step functions look for.
.interpolator <- function(points, method, yleft, yright, rule, f) {
  complain <- function(message) stop(simpleError(message, call))
  call <- sys.call(sys.parent())
  method <- pmatch(method, c("linear", "constant"))
  if (is.na(method)) complain("invalid interpolation method")
  x <- points$x
  y <- points$y
  if (method == 1L && length(x) < 2L) complain("need at least two non-NA values to interpolate")
  if (length(x) == 0L) complain("zero non-NA points")
  if (missing(yleft)) yleft <- if (rule[[1L]] == 1) NA else y[[1L]]
  if (missing(yright)) yright <- if (rule[[length(rule)]] == 1) NA else y[[length(y)]]
  if (length(yleft) == 0L || length(yright) == 0L || length(f) == 0L) complain("invalid input")
  fields <- list(x = x, y = y, method = method, yleft = yleft, yright = yright, f = f)
  interpolate <- function(v) .approxfun(x, y, as.double(v), method, yleft, yright, f)
  environment(interpolate) <- list2env(fields, parent = topenv())
  interpolate
}

# Functions that earlier versions of rscope saved call it by this name.
.interpolate <- function(...) .approxfun(...)
