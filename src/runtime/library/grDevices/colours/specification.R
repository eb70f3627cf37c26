# The ways of naming a colour: by name, in hexadecimal, or by its place in the palette.

colors <- function(distinct = FALSE) {
  names(if (distinct) .namedColours[!duplicated(.namedColours)] else .namedColours)
}

colours <- colors

col2rgb <- function(col, alpha = FALSE) {
  if (is.factor(col)) col <- as.character(col)
  if (any(as.character(col) %in% "0")) stop("numerical color values must be positive")
  channels <- .channels(col, call = sys.call())
  dimnames(channels) <- list(c("red", "green", "blue", "alpha"), names(col))
  channels[seq_len(if (alpha) 4L else 3L), , drop = FALSE]
}

# The name of each colour if it has one, and else its code.
.colourNames <- function(col, call = NULL) {
  channels <- .channels(col, call = call)
  hex <- sprintf("%02X%02X%02X", channels[1L, ], channels[2L, ], channels[3L, ])
  name <- names(.namedColours)[match(hex, .namedColours)]
  alpha <- channels[4L, ]
  name <- ifelse(is.na(name), paste0("#", hex), name)
  ifelse(alpha == 255L, name, ifelse(alpha == 0L, "transparent", sprintf("#%s%02X", hex, alpha)))
}

palette <- function(value) {
  old <- .storedPalette()
  if (missing(value) || length(value) == 0L) return(old)
  if (!is.character(value)) stop("invalid argument type")
  if (length(value) == 1L) value <- if (value != "default") palette.colors(palette = value)
  .storePalette(if (!is.null(value)) .colourNames(value, sys.call()))
  invisible(old)
}
