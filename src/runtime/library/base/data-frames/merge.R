merge <- function(x, y, ...) UseMethod("merge")

merge.default <- function(x, y, ...) merge(as.data.frame(x), as.data.frame(y), ...)

merge.data.frame <- function(x, y, by = intersect(names(x), names(y)), by.x = by, by.y = by,
                             all = FALSE, all.x = all, all.y = all, sort = TRUE,
                             suffixes = c(".x", ".y"), no.dups = TRUE, incomparables = NULL, ...) {
  y <- as.data.frame(y)
  left <- .mergeSide(x, by.x)
  right <- .mergeSide(y, by.y)
  if (length(left$keys) != length(right$keys)) {
    stop("'by.x' and 'by.y' specify different numbers of columns")
  }
  pairs <- if (length(left$keys) == 0L) {
    list(x = rep(seq_len(nrow(x)), nrow(y)), y = rep(seq_len(nrow(y)), each = nrow(x)))
  } else {
    .matchRows(left$keys, right$keys, all.x, all.y, sort, incomparables)
  }
  keyRows <- ifelse(is.na(pairs$x), nrow(x) + pairs$y, pairs$x)
  keys <- Map(function(own, other) {
    (if (anyNA(pairs$x)) .stackColumn(list(own, other), own) else own)[keyRows]
  }, left$keys, right$keys)
  rest <- list(lapply(left$rest, .takeRows, pairs$x), lapply(right$rest, .takeRows, pairs$y))
  shared <- intersect(names(left$rest), names(right$rest))
  clashes <- list(shared, c(shared, if (no.dups) names(keys)))
  for (side in 1:2) {
    isClashing <- names(rest[[side]]) %in% clashes[[side]]
    names(rest[[side]])[isClashing] <- paste0(names(rest[[side]])[isClashing], suffixes[side])
  }
  .newDataFrame(c(keys, rest[[1L]], rest[[2L]]), .set_row_names(length(keyRows)))
}

# The key columns of one side, and the rest. Column 0 is the row names.
.mergeSide <- function(frame, by) {
  positions <- if (is.logical(by)) which(by) else by
  if (is.character(by)) positions <- match(by, c("row.names", names(frame))) - 1L
  if (anyNA(positions)) {
    text <- ngettext(sum(is.na(positions)), "a uniquely valid column", "uniquely valid columns")
    stop(simpleError(paste("'by' must specify", text), quote(fix.by(by.x, x))))
  }
  if (any(positions < 0L | positions > length(frame))) stop("'by' must match numbers of columns")
  columns <- as.list(frame)
  labelled <- c(list(Row.names = if (0L %in% positions) I(row.names(frame))), columns)
  list(keys = labelled[unique(positions) + 1L], rest = columns[!seq_along(columns) %in% positions])
}

# For each row of the result, its row in x and in y. NA is for a row that has no partner.
.matchRows <- function(xKeys, yKeys, all.x, all.y, sort, incomparables) {
  textOf <- function(keys) do.call(paste, c(unname(keys), sep = "\r"))
  isSingle <- length(xKeys) == 1L
  if (!isSingle && !is.null(incomparables)) stop("'incomparables' is supported only for merging on a single column")
  plain <- function(key) if (is.factor(key)) as.character(key) else key
  xKey <- if (isSingle) plain(xKeys[[1L]]) else textOf(xKeys)
  yKey <- if (isSingle) plain(yKeys[[1L]]) else textOf(yKeys)
  shared <- unique(xKey[match(xKey, yKey, 0L, incomparables) > 0L])
  pairs <- .pairRows(match(xKey, shared), match(yKey, shared), length(shared))
  loneX <- if (all.x) setdiff(seq_along(xKey), pairs$x)
  loneY <- if (all.y) setdiff(seq_along(yKey), pairs$y)
  x <- c(pairs$x, loneX, rep(NA_integer_, length(loneY)))
  y <- c(pairs$y, rep(NA_integer_, length(loneX)), loneY)
  if (!sort) return(list(x = x, y = y))
  sortKey <- if (isSingle) .stackColumn(list(xKeys[[1L]], yKeys[[1L]]), xKeys[[1L]]) else c(xKey, yKey)
  ranks <- order(sortKey[ifelse(is.na(x), length(xKey) + y, x)])
  list(x = x[ranks], y = y[ranks])
}

# Every pair of an x row and a y row of the same group, group by group, with x varying fastest.
.pairRows <- function(xGroups, yGroups, count) {
  xRows <- order(xGroups, na.last = NA)
  yRows <- order(yGroups, na.last = NA)
  xCounts <- tabulate(xGroups, count)
  partners <- xCounts[yGroups[yRows]]
  firsts <- (cumsum(xCounts) - xCounts + 1L)[yGroups[yRows]]
  list(x = xRows[sequence(partners, firsts)], y = rep(yRows, partners))
}
