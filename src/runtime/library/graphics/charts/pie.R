# Pie charts.

.pieColours <- c("white", "lightblue", "mistyrose", "lightcyan", "lavender", "cornsilk")

pie <- function(x, labels = names(x), edges = 200, radius = 0.8, clockwise = FALSE,
                init.angle = if (clockwise) 90 else 0, density = NULL, angle = 45, col = NULL, border = NULL,
                lty = NULL, main = NULL, ...) {
  if (!is.numeric(x) || anyNA(x) || any(x < 0)) stop("'x' values must be positive.")
  labels <- .asLabels(labels %||% seq_along(x))
  if (is.null(col)) col <- if (is.null(density)) .pieColours else par("fg")
  shares <- c(0, cumsum(x) / sum(x))
  directions <- init.angle * pi / 180 + (if (clockwise) -2 else 2) * pi * shares
  plot.new()
  plot.window(c(-1, 1), c(-1, 1), asp = 1)
  # An NA ends each slice.
  outlines <- lapply(seq_along(x), function(i) {
    arc <- seq.int(directions[i], directions[i + 1L], length.out = max(2, floor(edges * diff(shares)[i])))
    c(complex(modulus = radius, argument = arc), 0, NA)
  })
  polygon(unlist(outlines), density = density, angle = angle, border = border, col = col, lty = lty)
  labelled <- seq_len(min(length(x), length(labels)))
  labelled <- labelled[!as.character(labels[labelled]) %in% c(NA, "")]
  for (i in labelled) {
    rim <- complex(modulus = radius, argument = mean(directions[i + 0:1]))
    lines(c(1, 1.05) * rim)
    text(1.1 * rim, labels = labels[i], xpd = TRUE, adj = if (Re(rim) < 0) 1 else 0, ...)
  }
  title(main = main, ...)
}
