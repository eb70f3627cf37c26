# The ways of naming a colour: by name, in hexadecimal, or by its place in the palette.

colors <- function(distinct = FALSE) {
  names(if (distinct) .namedColours[!duplicated(.namedColours)] else .namedColours)
}

colours <- colors

.hexOfName <- function(col, call) {
  name <- tolower(gsub(" ", "", col, fixed = TRUE))
  hex <- unname(.namedColours[name])
  hex[col %in% c(NA, "NA", "transparent")] <- "FFFFFF00"
  if (anyNA(hex)) stop(simpleError(sprintf("invalid color name '%s'", col[is.na(hex)][1L]), call))
  hex
}

.hexOfCode <- function(col, call) {
  hex <- substring(col, 2L)
  isShort <- nchar(hex) %in% 3:4
  hex[isShort] <- gsub("(.)", "\\1\\1", hex[isShort])
  if (!all(nchar(hex) %in% c(6L, 8L))) stop(simpleError("invalid RGB specification", call))
  if (any(grepl("[^0-9A-Fa-f]", hex))) stop(simpleError("invalid hex digit in 'color' or 'lty'", call))
  hex
}

.fromPalette <- function(index, background, call) {
  index <- trunc(index)
  if (any(index < 0, na.rm = TRUE)) {
    found <- index[which(index < 0)[1L]]
    stop(simpleError(sprintf("numerical color values must be >= 0, found %d", found), call))
  }
  palette <- palette()
  ifelse(index == 0, background, palette[(index - 1) %% length(palette) + 1])
}

# A matrix with the red, green, blue and alpha of each colour in a column. Colour 0 is `background`.
.channels <- function(col, background = "transparent", call = NULL) {
  if (is.list(col)) col <- unlist(col)
  distinct <- unique(as.vector(unclass(col)))
  text <- as.character(if (is.character(distinct)) distinct else .fromPalette(distinct, background, call))
  isIndex <- grepl("^[0-9]", text)
  if (any(isIndex)) text[isIndex] <- .fromPalette(as.numeric(text[isIndex]), background, call)
  isCode <- !is.na(text) & startsWith(text, "#")
  if (any(isCode)) text[isCode] <- .hexOfCode(text[isCode], call)
  if (!all(isCode)) text[!isCode] <- .hexOfName(text[!isCode], call)
  pairs <- substring(rep(paste0(text, "FF"), each = 4L), c(1L, 3L, 5L, 7L), c(2L, 4L, 6L, 8L))
  matrix(strtoi(pairs, 16L), 4L)[, match(unclass(col), distinct), drop = FALSE]
}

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

.defaultPalette <- c("black", "#DF536B", "#61D04F", "#2297E6", "#28E2E5", "#CD0BBC", "#F5C710", "gray62")

palette <- function(value) {
  old <- .storedPalette()
  if (is.null(old)) old <- .defaultPalette
  if (missing(value) || length(value) == 0L) return(old)
  if (!is.character(value)) stop("invalid argument type")
  if (length(value) == 1L) {
    value <- if (value == "default") .defaultPalette else palette.colors(palette = value)
  }
  .storePalette(.colourNames(value, sys.call()))
  invisible(old)
}
