symnum <- function(x, cutpoints = c(0.3, 0.6, 0.8, 0.9, 0.95),
                   symbols = if (numeric.x) c(" ", ".", ",", "+", "*", "B") else c(".", "|"),
                   legend = length(symbols) >= 3, na = "?", eps = 1e-05,
                   numeric.x = is.numeric(x), corr = missing(cutpoints) && numeric.x,
                   show.max = if (corr) "1", show.min = NULL, abbr.colnames = has.colnames,
                   lower.triangular = corr && is.numeric(x) && is.matrix(x),
                   diag.lower.tri = corr && !is.null(show.max)) {
  if (!numeric.x && !is.logical(x)) stop("'x' must be numeric or logical")
  breaks <- sort(unique(c(cutpoints, if (corr) c(0, 1))))
  codes <- if (numeric.x) {
    .symbolCodes(if (corr) abs(x) else x, breaks, symbols, eps, show.min, show.max)
  } else {
    symbols[x + 1L]
  }
  codes[is.na(x)] <- if (is.character(na)) na else if (na) "?" else ""
  attributes(codes) <- attributes(x)
  if (lower.triangular) codes[!lower.tri(x, diag = diag.lower.tri)] <- ""

  if (is.matrix(x)) {
    has.colnames <- !is.null(colnames(x))
    if (!has.colnames || is.null(abbr.colnames)) {
      colnames(codes) <- character(ncol(x))
    } else if (abbr.colnames) {
      colnames(codes) <- abbreviate(colnames(x), minlength = abbr.colnames)
    }
  }
  if (legend) attr(codes, "legend") <- .symbolLegend(breaks, symbols, if (anyNA(x)) na)
  noquote(codes)
}

.symbolCodes <- function(x, breaks, symbols, eps, lowest, highest) {
  if (length(breaks) != length(symbols) + 1L) {
    stop("number of 'cutpoints' must be one more than number of symbols")
  }
  ends <- range(breaks)
  if (any(x < ends[1L] - eps | x > ends[2L] + eps, na.rm = TRUE)) {
    stop("'x' must be between ", format(ends[1L]), " and ", format(ends[2L]))
  }
  codes <- symbols[findInterval(x, breaks, left.open = TRUE, all.inside = TRUE)]
  if (!is.null(highest)) {
    codes[which(x >= ends[2L] - eps)] <- if (is.character(highest)) highest else format(ends[2L])
  }
  if (!is.null(lowest)) {
    codes[which(x <= ends[1L] + eps)] <- if (is.character(lowest)) lowest else format(ends[1L])
  }
  codes
}

.symbolLegend <- function(breaks, symbols, na) {
  labels <- vapply(breaks, format, "")
  scale <- c(rbind(labels[-length(labels)], sQuote(symbols)), labels[length(labels)])
  paste(c(scale, if (is.character(na)) paste("\t    ## NA:", sQuote(na))), collapse = " ")
}
