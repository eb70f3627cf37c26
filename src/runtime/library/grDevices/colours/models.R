# Colours made from numbers.

.checkRange <- function(values, what, top, call) {
  outside <- values[is.na(values) | values < 0 | values > top]
  if (length(outside)) {
    range <- if (top == 255) "0:255" else "[0,1]"
    stop(simpleError(sprintf("%s %s, not in %s", what, sprintf("%g", as.double(outside[1L])), range), call))
  }
}

# Each channel is from 0 to 1, and `alpha` may be NULL.
.colourCodes <- function(red, green, blue, alpha = NULL) {
  byte <- function(level) as.integer(255 * level + 0.5)
  codes <- sprintf("#%02X%02X%02X", byte(red), byte(green), byte(blue))
  if (is.null(alpha)) codes else sprintf("%s%02X", codes, byte(alpha))
}

rgb <- function(red, green, blue, alpha, names = NULL, maxColorValue = 1) {
  if (missing(green) && missing(blue) && (is.matrix(red) || is.data.frame(red))) {
    red <- data.matrix(red)
    if (ncol(red) < 3L) stop("at least 3 columns needed")
    green <- red[, 2L]
    blue <- red[, 3L]
    red <- red[, 1L]
  }
  call <- sys.call()
  level <- function(values, what = "color intensity") {
    values <- if (maxColorValue == 255) as.integer(values) else values / maxColorValue
    .checkRange(values, what, if (maxColorValue == 255) 255 else 1, call)
    if (maxColorValue == 255) values / 255 else values
  }
  alpha <- if (!missing(alpha) && !is.null(alpha)) level(alpha, "alpha level")
  structure(.colourCodes(level(red), level(green), level(blue), alpha), names = names)
}

gray <- function(level, alpha = NULL) {
  if (anyNA(level) || any(level < 0 | level > 1)) stop("invalid gray level, must be in [0,1].")
  .colourCodes(level, level, level, alpha)
}

grey <- gray

hsv <- function(h = 1, s = 1, v = 1, alpha = NULL) {
  given <- c(h, s, v, alpha)
  if (anyNA(given) || any(given < 0 | given > 1)) stop("invalid hsv color")
  if (min(length(h), length(s), length(v)) == 0L) return(character())
  count <- max(length(h), length(s), length(v))
  s <- rep_len(s, count)
  sector <- floor(6 * rep_len(h, count))
  within <- 6 * rep_len(h, count) - sector
  # Round the hue circle, a channel is full, falls, is lowest for two sectors, rises, and is full again.
  levels <- rep_len(v, count) * cbind(1, 1 - s * within, 1 - s, 1 - s, 1 - s * (1 - within), 1)
  channel <- function(lag) levels[cbind(seq_len(count), (sector - lag) %% 6 + 1)]
  .colourCodes(channel(0), channel(2), channel(4), alpha)
}

rgb2hsv <- function(r, g = NULL, b = NULL, maxColorValue = 255) {
  levels <- (if (is.null(g) && is.null(b)) as.matrix(r) else rbind(r, g, b)) / maxColorValue
  if (nrow(levels) != 3L) stop("rgb matrix must have 3 rows")
  if (any(levels < 0 | levels > 1)) stop("rgb values must be in [0, maxColorValue]")
  result <- apply(levels, 2L, function(colour) {
    top <- which.max(colour)
    spread <- colour[top] - min(colour)
    if (spread == 0) return(c(0, 0, colour[top]))
    hue <- 2 * (top - 1) + (colour[top %% 3L + 1L] - colour[(top + 1L) %% 3L + 1L]) / spread
    c((hue / 6) %% 1, spread / colour[top], colour[top])
  })
  matrix(result, 3L, dimnames = list(c("h", "s", "v"), colnames(levels)))
}

# Polar CIE LUV with the D65 white point, converted to sRGB.
hcl <- function(h = 0, c = 35, l = 85, alpha = NULL, fixup = TRUE) {
  if (min(length(h), length(c), length(l)) == 0L) return(character())
  count <- max(length(h), length(c), length(l))
  angle <- rep_len(replace(h, !is.finite(h), 0), count) * pi / 180
  chroma <- rep_len(replace(c, !is.finite(c), 0), count)
  l <- rep_len(l, count)
  if (any(l < 0 | l > 100 | chroma < 0, na.rm = TRUE)) stop("invalid hcl color")
  y <- ifelse(l > 7.999592, ((l + 16) / 116)^3, l / 903.3)
  u <- chroma * cos(angle) / (13 * l) + 0.1978398
  v <- chroma * sin(angle) / (13 * l) + 0.4683363
  xyz <- cbind(y * 9 * u / (4 * v), y, y * (12 - 3 * u - 20 * v) / (4 * v))
  xyz[is.na(l) | l == 0, ] <- 0
  linear <- xyz %*% matrix(ncol = 3L, base::c(
    3.240479, -1.537150, -0.498535, -0.969256, 1.875992, 0.041556, 0.055648, -0.204043, 1.057311
  ))
  levels <- ifelse(linear > 0.00304, 1.055 * abs(linear)^(1 / 2.4) - 0.055, 12.92 * linear)
  isOutside <- rowSums(255 * levels + 0.5 <= -1 | 255 * levels + 0.5 >= 256) > 0
  levels[] <- pmin(pmax(levels, 0), 1)
  if (!is.null(alpha)) alpha <- pmin(alpha, 1, na.rm = TRUE)
  codes <- .colourCodes(levels[, 1L], levels[, 2L], levels[, 3L], alpha)
  replace(codes, is.na(l) | isOutside & !fixup, NA)
}

adjustcolor <- function(col, alpha.f = 1, red.f = 1, green.f = 1, blue.f = 1, offset = c(0, 0, 0, 0),
                        transform = diag(c(red.f, green.f, blue.f, alpha.f))) {
  levels <- transform %*% (col2rgb(col, alpha = TRUE) / 255) + offset
  levels[] <- pmin(pmax(levels, 0), 1)
  .colourCodes(levels[1L, ], levels[2L, ], levels[3L, ], levels[4L, ])
}
