head <- function(x, ...) UseMethod("head")

tail <- function(x, ...) UseMethod("tail")

.checkHT <- function(n, d) {
  complaint <- if (length(n) == 0L || all(is.na(n))) {
    "invalid 'n' - must contain at least one non-missing element, got none."
  } else if (!is.numeric(n) && !is.logical(n)) {
    "invalid 'n' - must be numeric, possibly NA."
  } else if (is.null(d) && length(n) > 1L) {
    sprintf("invalid 'n' - must have length one when dim(x) is NULL, got %d", length(n))
  } else if (!is.null(d) && length(n) > length(d)) {
    sprintf("invalid 'n' - length(n) must be <= length(dim(x)), got %d > %d", length(n), length(d))
  }
  if (!is.null(complaint)) stop(simpleError(complaint, sys.call(sys.parent())))
}

# The first `n` of `size` positions, or all but the last `-n`.
.firstPositions <- function(size, n) {
  seq_len(if (is.na(n)) size else if (n < 0L) max(size + n, 0L) else min(n, size))
}

.lastPositions <- function(size, n) {
  positions <- .firstPositions(size, ceiling(n))
  positions + (size - length(positions))
}

# The positions that `choose` picks in each dimension of `x`.
.cornerPositions <- function(x, n, choose) {
  extents <- dim(x)
  positions <- vector("list", length(extents))
  for (k in seq_along(extents)) positions[[k]] <- choose(extents[[k]], n[k])
  positions
}

# A whole dimension gets an empty subscript, so that `[` keeps what it keeps for `x[1:6, ]`.
.corner <- function(x, positions, n) {
  if (is.matrix(x) && !is.object(x)) {
    return(x[positions[[1L]], positions[[2L]], drop = FALSE])
  }
  if (length(positions) == 2L && length(n) == 1L) return(x[positions[[1L]], , drop = FALSE])
  positions[is.na(n[seq_along(positions)])] <- list(quote(expr = ))
  eval(as.call(c(quote(`[`), quote(x), positions, drop = FALSE)))
}

head.default <- function(x, n = 6L, ...) {
  positions <- .quickEnd(x, n, FALSE)
  if (!is.null(positions)) return(x[positions])
  if (!is.null(dim(x))) {
    return(head.array(x, n, ...))
  }
  .checkHT(n, dim(x))
  x[.firstPositions(length(x), n)]
}

head.array <- function(x, n = 6L, ...) {
  .checkHT(n, dim(x))
  .corner(x, .cornerPositions(x, n, .firstPositions), n)
}

head.matrix <- head.array

head.data.frame <- head.default

tail.default <- function(x, n = 6L, keepnums = FALSE, addrownums, ...) {
  if (!missing(addrownums)) keepnums <- addrownums
  positions <- .quickEnd(x, n, TRUE)
  if (!is.null(positions)) return(x[positions])
  if (!is.null(dim(x))) {
    return(tail.array(x, n, keepnums = keepnums, ...))
  }
  .checkHT(n, dim(x))
  x[.lastPositions(length(x), n)]
}

tail.array <- function(x, n = 6L, keepnums = TRUE, addrownums, ...) {
  if (!missing(addrownums)) keepnums <- addrownums
  .checkHT(n, dim(x))
  positions <- .cornerPositions(x, n, .lastPositions)
  result <- .corner(x, positions, n)
  if (!keepnums || length(positions) < 2L) {
    return(result)
  }
  labels <- dimnames(result)
  if (is.null(labels)) labels <- vector("list", length(positions))
  for (k in which(!is.na(n))) {
    if (is.null(labels[[k]])) labels[k] <- list(.positionLabels(positions[[k]], k))
  }
  dimnames(result) <- labels
  result
}

tail.matrix <- tail.array

tail.data.frame <- tail.default

# How printing would have shown these positions in dimension `k`.
.positionLabels <- function(positions, k) {
  if (k == 1L) {
    format(sprintf("[%d,]", positions), justify = "right")
  } else if (k == 2L) {
    sprintf("[,%d]", positions)
  } else {
    as.character(positions)
  }
}

.numberedLines <- function(f) {
  lines <- deparse(f)
  matrix(lines, dimnames = list(seq_along(lines), ""))
}

head.ts <- function(x, n = 6L, ...) {
  .seriesFrom(head(stats::`tsp<-`(x, NULL), n, ...), x, 1L)
}

tail.ts <- function(x, n = 6L, keepnums = FALSE, ...) {
  values <- tail(stats::`tsp<-`(x, NULL), n, keepnums = keepnums, ...)
  .seriesFrom(values, x, NROW(x) - NROW(values) + 1L)
}

.seriesFrom <- function(values, series, firstRow) {
  stats::ts(values, start = stats::time(series)[firstRow], frequency = stats::frequency(series))
}

head.function <- function(x, n = 6L, ...) noquote(head(.numberedLines(x), n))

tail.function <- function(x, n = 6L, ...) noquote(tail(.numberedLines(x), n))

# The ends of a flat table are those of its printed form, so they keep the labels.
.ftableText <- function(x) {
  text <- format(x)
  dimnames(text) <- lapply(dim(text), character)
  text
}

head.ftable <- function(x, n = 6L, ...) {
  .checkHT(n, dim(x))
  text <- .ftableText(x)
  headingCount <- nrow(text) - nrow(x)
  noquote(head.array(text, n + headingCount, ...))
}

tail.ftable <- function(x, n = 6L, keepnums = FALSE, addrownums, ...) {
  if (!missing(addrownums)) keepnums <- addrownums
  noquote(tail.array(if (keepnums) format(x) else .ftableText(x), n, keepnums = keepnums, ...))
}
