adist <- function(x, y = NULL, costs = NULL, counts = FALSE, fixed = TRUE, partial = !fixed,
                  ignore.case = FALSE, useBytes = FALSE) {
  if (counts && partial) .unsupported("argument 'counts' of 'adist' with partial matching")
  if (is.null(y)) y <- x
  edits <- .compareTexts(x, y, .editCosts(costs), fixed, partial, ignore.case, useBytes, "adist")
  shape <- c(length(x), length(y))
  labels <- list(names(x), names(y))
  asMatrix <- function(values) array(values, shape, if (any(lengths(labels) > 0L)) labels)
  distances <- asMatrix(edits$distance)
  if (counts) {
    tallies <- .countEdits(edits$steps)
    attr(distances, "counts") <- array(
      unlist(tallies, use.names = FALSE),
      c(shape, 3L),
      c(labels, list(names(tallies)))
    )
    attr(distances, "trafos") <- asMatrix(edits$steps)
  }
  distances
}
