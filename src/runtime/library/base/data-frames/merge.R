merge <- function(x, y, ...) UseMethod("merge")

merge.default <- function(x, y, ...) merge(as.data.frame(x), as.data.frame(y), ...)

merge.data.frame <- function(x, y, by = intersect(names(x), names(y)), by.x = by, by.y = by,
                             all = FALSE, all.x = all, all.y = all, sort = TRUE,
                             suffixes = c(".x", ".y"), no.dups = TRUE, incomparables = NULL, ...) {
  y <- as.data.frame(y)
  left <- .mergeSide(as.data.frame(x), by.x, quote(fix.by(by.x, x)))
  right <- .mergeSide(y, by.y, quote(fix.by(by.y, y)))
  if (length(left$keys) != length(right$keys)) {
    stop("'by.x' and 'by.y' specify different numbers of columns")
  }
  pairs <- if (length(left$keys) == 0L) {
    list(x = rep(seq_len(nrow(x)), nrow(y)), y = rep(seq_len(nrow(y)), each = nrow(x)))
  } else {
    .matchRows(left$keys, right$keys, all.x, all.y, incomparables)
  }
  keys <- Map(.mergedKey, left$keys, right$keys, MoreArgs = list(pairs))
  if (sort && length(keys) > 0L) {
    # An inner join sorts several keys as the one text that they make together.
    sortKeys <- if (all.x || all.y || length(keys) == 1L) unname(keys) else list(.jointKey(keys))
    ranks <- do.call(order, sortKeys)
    keys <- lapply(keys, `[`, ranks)
    pairs <- lapply(pairs, `[`, ranks)
  }
  shared <- intersect(names(left$rest), names(right$rest))
  columns <- c(
    keys,
    .withSuffixes(lapply(left$rest, .takeRows, pairs$x), shared, suffixes[1L]),
    .withSuffixes(lapply(right$rest, .takeRows, pairs$y), c(shared, if (no.dups) names(keys)), suffixes[2L])
  )
  .warnOfRepeatedNames(names(columns), sys.call())
  .newDataFrame(columns, .set_row_names(length(pairs$x)))
}

.mergedKey <- function(xKey, yKey, pairs) {
  if (!anyNA(pairs$x)) return(xKey[pairs$x])
  .stackColumn(list(xKey[pairs$x[!is.na(pairs$x)]], yKey[pairs$y[is.na(pairs$x)]]), xKey)
}

# The key columns of one side, and the rest. Column 0 is the row names.
.mergeSide <- function(frame, by, call) {
  positions <- if (is.logical(by)) which(by) else by
  if (is.character(by)) positions <- match(by, c("row.names", names(frame))) - 1L
  if (anyNA(positions)) {
    text <- ngettext(sum(is.na(positions)), "a uniquely valid column", "uniquely valid columns")
    stop(simpleError(paste("'by' must specify", text), call))
  }
  if (any(positions < 0L | positions > length(frame))) {
    stop(simpleError("'by' must match numbers of columns", call))
  }
  columns <- as.list(frame)
  labelled <- c(list(Row.names = if (0L %in% positions) I(row.names(frame))), columns)
  list(keys = labelled[unique(positions) + 1L], rest = columns[!seq_along(columns) %in% positions])
}

# For each row of the result, its row in x and in y. NA is for a row that has no partner.
.matchRows <- function(xKeys, yKeys, all.x, all.y, incomparables) {
  if (length(xKeys) > 1L && !is.null(incomparables)) {
    stop(simpleError("'incomparables' is supported only for merging on a single column", sys.call(-1L)))
  }
  xKey <- .jointKey(xKeys)
  yKey <- .jointKey(yKeys)
  shared <- unique(xKey[match(xKey, yKey, 0L, incomparables) > 0L])
  rows <- .pairRows(match(xKey, shared, 0L), match(yKey, shared, 0L))
  loneX <- if (all.x) rows$loneX
  loneY <- if (all.y) rows$loneY
  list(
    x = c(rows$x, loneX, rep(NA_integer_, length(loneY))),
    y = c(rows$y, rep(NA_integer_, length(loneX)), loneY)
  )
}

.jointKey <- function(keys) {
  if (length(keys) == 1L) .labelsIfFactor(keys[[1L]]) else do.call(paste, c(unname(keys), sep = "\r"))
}

.withSuffixes <- function(columns, clashing, suffix) {
  isClashing <- names(columns) %in% clashing
  names(columns)[isClashing] <- paste0(names(columns)[isClashing], suffix)
  columns
}

.warnOfRepeatedNames <- function(labels, call) {
  repeated <- labels[duplicated(labels)]
  if (length(repeated) == 0L) return()
  text <- ngettext(length(repeated), "column name %s is duplicated", "column names %s are duplicated")
  warning(simpleWarning(paste(sprintf(text, toString(sQuote(repeated))), "in the result"), call))
}
