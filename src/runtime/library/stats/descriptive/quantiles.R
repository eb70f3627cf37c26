median <- function(x, na.rm = FALSE, ...) UseMethod("median")

median.default <- function(x, na.rm = FALSE, ...) {
  quick <- .quickMedian(x, na.rm)
  if (!is.null(quick)) return(quick)
  if (inherits(x, "factor") || inherits(x, "data.frame")) stop("need numeric data")
  if (!is.null(names(x))) names(x) <- NULL
  if (na.rm) x <- x[!is.na(x)]
  count <- length(x)
  if (count == 0L || anyNA(x)) {
    return(x[NA_integer_][1L])
  }
  middle <- ((count + 1L) %/% 2L):(count %/% 2L + 1L)
  sorted <- .sortedAt(x, middle)
  if (count %% 2L == 1L) sorted[middle] else mean(sorted[middle])
}

quantile <- function(x, ...) UseMethod("quantile")

quantile.default <- function(x, probs = seq(0, 1, 0.25), na.rm = FALSE, names = TRUE, type = 7L,
                             digits = 7, fuzz = if (type == 7L) 0 else 4 * .Machine$double.eps,
                             ...) {
  if (missing(digits) && missing(fuzz) && isTRUE(type == 7L)) {
    quick <- .quickQuantiles(x, probs, na.rm, names)
    if (!is.null(quick)) return(quick)
  }
  if (!type %in% 1:9) stop("'type' must be an integer from 1 to 9")
  if (inherits(x, "factor")) {
    if (!is.ordered(x)) stop("(unordered) factors are not allowed")
    if (!type %in% c(1L, 3L)) stop("'type' must be 1 or 3 for ordered factors")
  }
  if (na.rm) x <- x[!is.na(x)]
  if (anyNA(x)) stop("missing values and NaN's not allowed if 'na.rm' is FALSE")
  tolerance <- 100 * .Machine$double.eps
  if (any(probs < -tolerance | probs > 1 + tolerance, na.rm = TRUE)) stop("'probs' outside [0,1]")
  probs <- pmax(0, pmin(1, probs))

  result <- if (length(x) == 0L) {
    rep(NA_real_, length(probs))
  } else {
    .valuesAtRanks(unname(x), .quantileRanks(probs, length(x), type, fuzz), type)
  }
  if (names && length(probs) > 0L) names(result) <- .percentLabels(probs, digits)
  result
}

quantile.POSIXt <- function(x, ...) {
  .POSIXct(quantile(unclass(as.POSIXct(x)), ...), attr(x, "tzone"))
}

# Plain numbers need only have the wanted ranks in their places.
.sortedAt <- function(x, ranks) {
  if (is.object(x) || !is.numeric(x) || anyNA(ranks) || length(ranks) == 0L) return(sort(x))
  sort.int(x, partial = ranks)
}

.valuesAtRanks <- function(x, ranks, type) {
  sorted <- .sortedAt(x, c(ranks$below, ranks$above))
  if (!is.object(x) && (is.integer(x) || is.logical(x))) sorted <- as.double(sorted)
  result <- sorted[ranks$below]
  above <- sorted[ranks$above]
  between <- which(result != above)
  if (length(between) > 0L || type == 7L) {
    share <- ranks$weight[between]
    result[between] <- (1 - share) * result[between] + share * above[between]
  }
  result
}

.percentLabels <- function(probs, digits) {
  percent <- if (length(probs) < 100L) {
    formatC(100 * probs, format = "fg", width = 1, digits = digits)
  } else {
    format(100 * probs, trim = TRUE, digits = digits)
  }
  labels <- paste0(percent, "%")
  labels[is.na(probs)] <- ""
  labels
}

IQR <- function(x, na.rm = FALSE, type = 7) {
  quartiles <- quantile(as.numeric(x), c(0.25, 0.75), na.rm = na.rm, names = FALSE, type = type)
  quartiles[2L] - quartiles[1L]
}

mad <- function(x, center = median(x), constant = 1.4826, na.rm = FALSE, low = FALSE,
                high = FALSE) {
  if (na.rm) x <- x[!is.na(x)]
  deviations <- abs(x - center)
  if (!(low || high) || length(x) %% 2L == 1L) {
    return(constant * median(deviations))
  }
  if (low && high) stop("'low' and 'high' cannot be both TRUE")
  constant * sort(deviations)[length(x) %/% 2L + high]
}

fivenum <- function(x, na.rm = TRUE) {
  sorted <- sort(x)
  count <- length(sorted)
  if (count == 0L || (!na.rm && anyNA(x))) {
    return(rep.int(NA, 5L))
  }
  hinge <- ((count + 3L) %/% 2L) / 2
  depths <- c(1, hinge, (count + 1) / 2, count + 1 - hinge, count)
  (sorted[floor(depths)] + sorted[ceiling(depths)]) / 2
}
