# Palettes that are asked for by name.

# Sources: Okabe and Ito (2008), Cynthia Brewer's ColorBrewer, and Tableau.
.fixedPalettes <- list(
  R3 = c("#000000", "#FF0000", "#00CD00", "#0000FF", "#00FFFF", "#FF00FF", "#FFFF00", "#BEBEBE"),
  R4 = c("#000000", "#DF536B", "#61D04F", "#2297E6", "#28E2E5", "#CD0BBC", "#F5C710", "#9E9E9E"),
  `Okabe-Ito` = c(
    black = "#000000", orange = "#E69F00", skyblue = "#56B4E9", bluishgreen = "#009E73", yellow = "#F0E442",
    blue = "#0072B2", vermillion = "#D55E00", reddishpurple = "#CC79A7", gray = "#999999"
  ),
  `Set 1` = c(
    "#E41A1C", "#377EB8", "#4DAF4A", "#984EA3", "#FF7F00", "#FFFF33", "#A65628", "#F781BF", "#999999"
  ),
  `Set 2` = c("#66C2A5", "#FC8D62", "#8DA0CB", "#E78AC3", "#A6D854", "#FFD92F", "#E5C494", "#B3B3B3"),
  `Dark 2` = c("#1B9E77", "#D95F02", "#7570B3", "#E7298A", "#66A61E", "#E6AB02", "#A6761D", "#666666"),
  Paired = c(
    "#A6CEE3", "#1F78B4", "#B2DF8A", "#33A02C", "#FB9A99", "#E31A1C", "#FDBF6F", "#FF7F00", "#CAB2D6",
    "#6A3D9A", "#FFFF99", "#B15928"
  ),
  `Tableau 10` = c(
    blue = "#4E79A7", orange = "#F28E2B", red = "#E15759", lightteal = "#76B7B2", green = "#59A14F",
    yellow = "#EDC948", purple = "#B07AA1", pink = "#FF9DA7", brown = "#9C755F", lightgray = "#BAB0AC"
  )
)

blues9 <- c("#F7FBFF", "#DEEBF7", "#C6DBEF", "#9ECAE1", "#6BAED6", "#4292C6", "#2171B5", "#08519C", "#08306B")

# Source: Zeileis and others (2020), Journal of Statistical Software 96(1). Hue, chroma and luminance run from
# their first value to their last, chroma through a peak if it has three. `power` bends chroma and luminance.
.hclPalettes <- list(
  Viridis = list(h = c(300, 75), c = c(40, 95), l = c(15, 90), power = c(1, 1.1)),
  Plasma = list(h = c(-100, 100), c = c(60, 100), l = c(15, 95), power = c(2, 0.9)),
  Inferno = list(h = c(-100, 85), c = c(0, 120, 65), l = c(1, 98), power = c(1.1, 0.9)),
  YlOrRd = list(h = c(5, 85), c = c(75, 180, 40), l = c(25, 99), power = c(1.6, 1.3)),
  YlGnBu = list(h = c(270, 90), c = c(40, 90, 25), l = c(15, 99), power = c(2, 1.5)),
  Blues = list(h = c(260, 220), c = c(45, 70, 5), l = c(25, 98), power = c(1.2, 1.3)),
  Greens = list(h = c(135, 115), c = c(35, 70, 5), l = c(25, 98), power = c(1, 1.5)),
  Reds = list(h = c(0, 35), c = c(65, 150, 5), l = c(20, 97), power = c(1.1, 1.3)),
  Grays = list(h = c(0, 0), c = c(0, 0), l = c(10, 98), power = c(1.3, 1.3)),
  Heat = list(h = c(0, 90), c = c(80, 30), l = c(30, 90), power = c(0.2, 2)),
  Terrain = list(h = c(130, 0), c = c(80, 0), l = c(60, 95), power = c(0.1, 1)),
  `Blue-Red` = list(h = c(260, 0), c = c(80, 0), l = c(30, 90), power = c(1.5, 1.5), kind = "diverging"),
  `Pastel 1` = list(c = 35, l = 85, kind = "qualitative"),
  `Dark 2` = list(c = 50, l = 60, kind = "qualitative"),
  `Dark 3` = list(c = 80, l = 60, kind = "qualitative"),
  `Set 2` = list(c = 60, l = 70, kind = "qualitative"),
  `Set 3` = list(h = 10, c = 50, l = 80, kind = "qualitative")
)

# The value at `strength`, which is 1 for the first of `values` and 0 for the last.
.trajectory <- function(values, strength) {
  if (length(values) == 2L) return(values[2L] - (values[2L] - values[1L]) * strength)
  legs <- abs(diff(values))
  peak <- legs[2L] / sum(legs)
  beyondPeak <- .trajectory(values[1:2], (strength - peak) / (1 - peak))
  ifelse(strength <= peak, .trajectory(values[2:3], strength / peak), beyondPeak)
}

hcl.colors <- function(n, palette = "viridis", alpha = NULL, rev = FALSE, fixup = TRUE) {
  n <- as.integer(n[1L])
  if (n < 1L) return(character())
  path <- .findPalette(palette, .hclPalettes, "hcl.colors")
  if (identical(path$kind, "qualitative")) {
    hues <- sum(path$h) + .steps(0, 360 * (n - 1) / n, n)
    return(.inOrder(hcl(hues, path$c, path$l, alpha, fixup), rev))
  }
  isDiverging <- identical(path$kind, "diverging")
  strength <- .steps(1, if (isDiverging) -1 else 0, n)
  hue <- if (isDiverging) ifelse(strength > 0, path$h[1L], path$h[2L]) else .trajectory(path$h, strength)
  chroma <- .trajectory(path$c, abs(strength)^path$power[1L])
  .inOrder(hcl(hue, chroma, .trajectory(path$l, abs(strength)^path$power[2L]), alpha, fixup), rev)
}

.paletteKey <- function(name) tolower(gsub("[-, _.]", "", name))

.findPalette <- function(name, palettes, caller) {
  found <- palettes[pmatch(.paletteKey(name), .paletteKey(names(palettes)))][[1L]]
  if (is.null(found)) .unsupported(sprintf("palette '%s' of '%s'", name, caller))
  found
}

palette.colors <- function(n = NULL, palette = "Okabe-Ito", alpha = NULL, recycle = FALSE, names = FALSE) {
  colours <- .findPalette(palette, .fixedPalettes, "palette.colors")
  if (is.null(n)) n <- length(colours)
  if (n > length(colours) && !recycle) {
    warning(sprintf("'n' set to %d, the maximum available for %s palette", length(colours), palette))
    n <- length(colours)
  }
  colours <- colours[rep_len(seq_along(colours), n)]
  if (!is.null(alpha)) colours[] <- adjustcolor(colours, alpha)
  if (names) colours else unname(colours)
}
