# The one line that `str()` gives an atomic vector.

.strVector <- function(x, style) {
  head <- if (inherits(x, "ts")) .strSeriesHead(x, style) else .strVectorHead(x, style)
  count <- .strShownCount(x, head, style)
  shown <- .strLeading(x, count)
  text <- if (is.character(x)) {
    .strTruncate(encodeString(shown, quote = "\""), style$nchar.max, "\"")
  } else if (is.object(shown) || is.double(x) || is.complex(x)) {
    .strNumbers(shown, style)
  } else {
    paste(shown)
  }
  .strLine(head, text, length(x) > count, style)
  c("class", "dim", if (inherits(x, "ts")) "tsp", if (length(dim(x)) == 1L) "names")
}

.strLine <- function(head, text, is_cut, style) {
  if (style$give.head) cat(head, " ", sep = "")
  cat(paste(text, collapse = " "), if (is_cut) " ...", "\n", sep = "")
}

# The first elements, with their class if that decides how they are formatted.
.strLeading <- function(x, count) {
  positions <- seq_len(min(count, length(x)))
  hasOwnFormat <- inherits(x, c("roman", "hexmode", "octmode"))
  if (hasOwnFormat) x[positions] else as.vector(.subset(x, positions))
}

.strNumbers <- function(x, style) {
  if (is.object(x)) format(x) else style$formatNum(x, digits = style$digits.d)
}

.strTruncate <- function(text, limit, closing) {
  mark <- paste0(closing, "| __truncated__")
  long <- nchar(text, "width") > limit
  text[long] <- paste0(strtrim(text[long], limit - nchar(mark)), mark)
  text
}

.strExtent <- function(x, style) {
  extents <- dim(x)
  if (!is.null(extents)) {
    ranges <- paste0(ifelse(extents > 1L, "1:", ""), extents, ifelse(extents == 0L, " ", ""))
    opening <- if (length(x) == 0L) "[" else " ["
    paste0(opening, paste(ranges, collapse = ", "), if (length(extents) == 1L) "(1d)", "]")
  } else if (length(x) == 0L) {
    if (style$give.length || is.object(x)) "(0)"
  } else if (length(x) > 1L) {
    if (style$give.length) paste0(" [1:", length(x), "]") else " "
  }
}

.strVectorHead <- function(x, style) {
  type <- switch(typeof(x),
    logical = "logi",
    integer = "int",
    double = "num",
    complex = "cplx",
    character = "chr",
    raw = "raw"
  )
  paste0(
    if (is.object(x)) paste0(" '", oldClass(x)[1L], "'"),
    if (!is.null(names(x)) && is.null(dim(x))) " Named",
    " ", type, .strExtent(x, style)
  )
}

.strSeriesHead <- function(x, style) {
  ends <- vapply(attr(x, "tsp")[1:2], style$formatNum, "", digits = style$digits.d)
  paste0(" Time-Series", .strExtent(x, style), " from ", ends[1L], " to ", ends[2L], ":")
}

# `vec.len` is scaled by how much room an element of each kind tends to take.
.strShownCount <- function(x, head, style) {
  if (is.character(x) && style$fillsLine) {
    widths <- nchar(.strLeading(x, style$width), "width") + 3L
    return(max(1L, sum(cumsum(widths) < style$width - 4 - 3 * style$nest.lev - nchar(head))))
  }
  scale <- if (is.numeric(x)) {
    leading <- .subset(x, seq_len(min(length(x), round(2.5 * style$vec.len))))
    if (is.integer(x) || .strAreRound(leading, style)) 2.5 else 1.25
  } else {
    switch(typeof(x), logical = 1.5, complex = 0.75, 1)
  }
  round(scale * style$vec.len)
}

.strAreRound <- function(x, style) {
  sizes <- abs(x[!is.na(x) & x != 0])
  all(sizes > 1e-10 & sizes < 1e10 & abs(sizes - signif(sizes, style$digits.d)) <= 9e-16 * sizes)
}

.strFactor <- function(x, style) {
  labels <- encodeString(levels(x), quote = "\"")
  separator <- if (is.ordered(x)) "<" else ","
  # Levels are listed up to the first that passes 13 columns.
  listed <- min(length(labels), sum(cumsum(nchar(labels, "width") + 1L) <= 13L) + 1L)
  items <- .strTruncate(labels[seq_len(listed)], style$nchar.max, "\"")
  if (listed < length(labels)) items <- c(items, "..")
  head <- paste0(
    if (is.ordered(x)) " Ord.factor" else " Factor",
    if (!is.null(dim(x))) trimws(.strExtent(x, style)),
    " w/ ", .strPlural(length(labels), "level"), if (listed > 0L) " ",
    paste(items, collapse = separator), ":"
  )
  count <- round(2.5 * style$vec.len)
  .strLine(head, .strLeading(x, count), length(x) > count, style)
  c("class", "levels", "dim")
}

str.POSIXt <- function(object, ...) {
  count <- length(object)
  if (count == 0L) {
    return(str.default(object, ...))
  }
  describe <- function(..., give.head = TRUE, give.length = give.head, vec.len) {
    cat(" ", class(object)[1L], if (give.length) paste0("[1:", count, "]"), ", format: ", sep = "")
    text <- unname(format(object[seq_len(min(count, 1000L))]))
    if (missing(vec.len)) {
      str.default(text, ..., give.head = FALSE)
    } else {
      str.default(text, ..., give.head = FALSE, vec.len = min(2, vec.len))
    }
  }
  describe(...)
}

str.Date <- function(object, ...) str.POSIXt(object, ...)
