format <- function(x, ...) UseMethod("format")

format.factor <- function(x, ...) {
  labels <- as.character(x)
  dim(labels) <- dim(x)
  dimnames(labels) <- dimnames(x)
  names(labels) <- names(x)
  format(labels, ...)
}

format.AsIs <- function(x, width = 12, ...) {
  oldClass(x) <- setdiff(oldClass(x), "AsIs")
  if (is.character(x)) {
    return(format.default(x, ...))
  }
  if (is.null(width)) width <- 12
  cells <- format.default(vapply(x, toString, "", width = width, ...), justify = "right")
  dim(cells) <- dim(x)
  dimnames(cells) <- dimnames(x)
  cells
}

encodeString <- function(x, width = 0L, quote = "", na.encode = TRUE,
                         justify = c("left", "right", "centre", "none")) {
  if (is.object(x) && !is.character(x)) x <- structure(as.character(x), names = names(x))
  .encodeString(x, width, quote, na.encode, justify)
}

toString <- function(x, ...) UseMethod("toString")

toString.default <- function(x, width = NULL, collapse = ", ", ...) {
  text <- paste(x, collapse = collapse)
  if (is.null(width) || width == 0) {
    return(text)
  }
  if (width < 0) stop("'width' must be positive")
  if (nchar(text, "width") <= width) text else paste0(strtrim(text, max(6, width) - 4), "....")
}

format.pval <- function(pv, digits = max(1L, getOption("digits") - 2L), eps = .Machine$double.eps,
                        na.form = "NA", ...) {
  text <- rep.int(na.form, length(pv))
  tiny <- !is.na(pv) & pv < eps
  shown <- !is.na(pv) & !tiny
  # Values that suit fixed notation are formatted apart from those that do not.
  magnitude <- floor(log10(ifelse(shown & pv > 0, pv, 1e-50)))
  fixed <- magnitude >= -3 | (magnitude == -4 & digits > 1)
  for (group in list(shown & fixed, shown & !fixed)) {
    text[group] <- format(pv[group], digits = digits, ...)
  }
  if (any(tiny)) text[tiny] <- .pValueBound(eps, max(1L, digits - 2L), text[shown])
  text
}

# "< eps", squeezed towards the width of the values beside it.
.pValueBound <- function(eps, digits, neighbours) {
  spaced <- digits > 1L
  if (length(neighbours) > 0L) {
    room <- max(nchar(neighbours, "width"))
    if (spaced && digits + 6L > room) digits <- max(1L, room - 7L)
    spaced <- digits > 1L || room > 6L
  }
  paste0(if (spaced) "< " else "<", format(eps, digits = digits))
}

formatDL <- function(x, y, style = c("table", "list"), width = 0.9 * getOption("width"),
                     indent = NULL) {
  style <- match.arg(style)
  if (missing(y)) {
    pair <- .termsAndDescriptions(x)
    x <- pair[[1L]]
    y <- pair[[2L]]
  }
  if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
  if (length(x) == 0L) {
    return(character())
  }
  if (is.null(indent)) indent <- max(width / if (style == "table") 3 else 9, 3)
  if (indent > 0.5 * width) stop("incorrect values of 'indent' and 'width'")
  if (style == "list") {
    return(strwrap(paste0(x, ": ", y), exdent = indent, width = width))
  }
  margin <- strrep(" ", indent)
  entry <- function(term, description) {
    lines <- strwrap(description, width = width - indent)
    lead <- if (nchar(term, "width") > indent - 3) {
      paste0(term, "\n", margin)
    } else {
      formatC(term, width = indent, flag = "-")
    }
    paste0(lead, paste(lines, collapse = paste0("\n", margin)))
  }
  unlist(Map(entry, as.character(x), as.character(y)), use.names = FALSE)
}

.termsAndDescriptions <- function(x) {
  if (is.matrix(x) && ncol(x) == 2L) {
    list(x[, 1L], x[, 2L])
  } else if (is.list(x) && length(x) == 2L && diff(lengths(x)) == 0L) {
    x
  } else {
    list(names(x), x)
  }
}
