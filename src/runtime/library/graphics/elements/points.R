# Points and lines through them.

# `pch` as numbers: up to 25 a symbol, and from 32 a character's code.
.symbolCodes <- function(pch) {
  if (!is.character(pch)) return(abs(as.integer(pch)))
  distinct <- unique(pch)
  codes <- vapply(distinct, function(text) utf8ToInt(enc2utf8(text))[1L], 0L, USE.NAMES = FALSE)
  codes[match(pch, distinct)]
}

# Several symbols or types may come as one string, such as "pl".
.eachCharacter <- function(x) {
  if (is.character(x) && isTRUE(nchar(x[1L]) > 1L)) strsplit(x[1L], "")[[1L]] else x
}

.drawPoints <- function(p, x, y, bg) {
  codes <- .symbolCodes(p$pch)
  isMarker <- codes <= 25L
  markers <- list(symbol = replace(codes, !isMarker, NA), radius = p$cex * 0.1875 * p$cin[2L])
  if (any(isMarker, na.rm = TRUE)) .drawMarkers(x, y, markers, .pen(p, fill = bg, lty = 1L), .clipBox(p))
  if (!all(isMarker, na.rm = TRUE)) .drawCharacters(p, x, y, codes)
}

# A full stop is drawn as a tiny square.
.drawCharacters <- function(p, x, y, codes) {
  for (code in intersect(26:31, codes)) warning(sprintf("unimplemented pch value '%d'", code), call. = FALSE)
  isDot <- codes %in% utf8ToInt(".")
  dots <- list(symbol = ifelse(isDot, 15L, NA), radius = p$cex / 144)
  if (any(isDot)) .drawMarkers(x, y, dots, .pen(p, lty = 1L), .clipBox(p))
  characters <- intToUtf8(replace(codes, isDot | codes < 32L, NA), multiple = TRUE)
  if (!all(is.na(characters))) .drawLabels(x, y, characters, 0.5, 0.45, 0, .font(p), .clipBox(p))
}

# Joins neighbours, but leaves room around each for its symbol.
.drawBrokenLine <- function(p, x, y, pen) {
  gap <- 0.5 * p$cin[2L] * p$.baseCex / sqrt(diff(x)^2 + diff(y)^2)
  from <- which(gap < 0.5)
  dx <- (diff(x) * gap)[from]
  dy <- (diff(y) * gap)[from]
  .drawSegments(x[from] + dx, y[from] + dy, x[from + 1L] - dx, y[from + 1L] - dy, pen, .clipBox(p))
}

.drawLine <- function(p, x, y, type) {
  pen <- .pen(p, p$col[1L], lty = p$lty[1L], lwd = p$lwd[1L])
  if (type %in% c("b", "c")) return(.drawBrokenLine(p, x, y, pen))
  if (type %in% c("s", "S")) {
    leading <- rep(seq_along(x), each = 2L)[-1L]
    trailing <- rep(seq_along(x), each = 2L)[-2L * length(x)]
    x <- x[if (type == "s") leading else trailing]
    y <- y[if (type == "s") trailing else leading]
  }
  .drawPaths(x, y, length(x), "open", pen, .clipBox(p))
}

plot.xy <- function(xy, type, pch = par("pch"), lty = par("lty"), col = par("col"), bg = NA, cex = 1,
                    lwd = par("lwd"), ...) {
  if (is.null(type)) type <- "p"
  if (!is.character(type) || length(type) != 1L || !nzchar(type)) stop("invalid plot type")
  if (nchar(type) > 1L) warning(sprintf("plot type '%s' will be truncated to first character", type))
  type <- substr(type, 1L, 1L)
  p <- .style(pch = pch, lty = lty, col = col, cex = cex, lwd = lwd, ...)
  if (!type %in% c("p", "l", "o", "b", "c", "s", "S", "h", "n")) stop(sprintf("invalid plot type '%s'", type))
  x <- .toInches(p, 1L, xy$x)
  y <- .toInches(p, 2L, xy$y)
  if (length(x) == 0L) return(invisible())
  if (type == "h") {
    .drawSegments(x, if (p$ylog) .plotBox(p)[3L] else .toInches(p, 2L, 0), x, y, .pen(p), .clipBox(p))
  }
  switch(type, l = , o = , b = , c = , s = , S = .drawLine(p, x, y, type))
  switch(type, p = , o = , b = .drawPoints(p, x, y, bg))
  invisible()
}

points <- function(x, ...) UseMethod("points")
points.default <- function(x, y = NULL, type = "p", ...) plot.xy(grDevices::xy.coords(x, y), type = type, ...)

lines <- function(x, ...) UseMethod("lines")
lines.default <- function(x, y = NULL, type = "l", ...) plot.xy(grDevices::xy.coords(x, y), type = type, ...)

# Nobody can point at a plot, as under Rscript.
locator <- function(n = 512, type = "n", ...) {
  .style(...)
  NULL
}
