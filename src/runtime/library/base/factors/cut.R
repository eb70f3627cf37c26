cut <- function(x, ...) UseMethod("cut")

cut.default <- function(x, breaks, labels = NULL, include.lowest = FALSE, right = TRUE,
                        dig.lab = 3L, ordered_result = FALSE, ...) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  if (length(breaks) == 1L) {
    if (is.na(breaks) || breaks < 2L) stop("invalid number of intervals")
    breaks <- .evenBreaks(range(x, na.rm = TRUE), as.integer(breaks))
  } else {
    breaks <- sort(as.double(breaks))
  }
  if (anyDuplicated(breaks)) stop("'breaks' are not unique")
  codes <- .bincode(x, breaks, right, include.lowest)
  if (isFALSE(labels)) return(codes)
  if (is.null(labels)) labels <- .intervalLabels(breaks, right, include.lowest, dig.lab)
  if (length(labels) != length(breaks) - 1L) {
    stop("number of intervals and length of 'labels' differ")
  }
  labels <- as.character(labels)
  classes <- c(if (ordered_result) "ordered", "factor")
  .newFactor(match(labels, unique(labels))[codes], unique(labels), classes)
}

# Equal intervals, with the outer limits moved out by a thousandth of the range.
.evenBreaks <- function(limits, count) {
  span <- limits[2L] - limits[1L]
  margin <- (if (span > 0) span else if (limits[1L] != 0) abs(limits[1L]) else 1) / 1000
  widened <- limits + c(-margin, margin)
  if (span == 0) return(seq(widened[1L], widened[2L], length.out = count + 1L))
  replace(seq(limits[1L], limits[2L], length.out = count + 1L), c(1L, count + 1L), widened)
}

.intervalLabels <- function(breaks, right, include.lowest, digits) {
  count <- length(breaks) - 1L
  for (precision in digits:max(12L, digits)) {
    text <- formatC(breaks + 0, digits = precision, width = 1L)
    if (!anyDuplicated(text)) break
  }
  if (anyDuplicated(text)) return(paste0("Range_", seq_len(count)))
  opening <- rep(if (right) "(" else "[", count)
  closing <- rep(if (right) "]" else ")", count)
  if (include.lowest && right) opening[1L] <- "["
  if (include.lowest && !right) closing[count] <- "]"
  paste0(opening, text[-(count + 1L)], ",", text[-1L], closing)
}
