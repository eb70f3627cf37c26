# Stem-and-leaf displays, which are printed and not drawn.

# Lines span 0.5, 1, 2, 5, 10 and so on. This gives the rung on that ladder, which is lower for large samples.
.stemRung <- function(spread, count) {
  power <- floor(log10(spread))
  3 * power + findInterval(spread / 10^power, c(2.5, 5)) - (count > 25L) - (count > 100L)
}

.stemHeading <- function(place) {
  if (place == 0) return("at the |")
  sprintf("%d digit(s) to the %s of the |", abs(place), if (place > 0) "right" else "left")
}

stem <- function(x, scale = 1, width = 80, atom = 1e-08) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  x <- sort(as.double(x[is.finite(x)]))
  if (length(x) == 0L) stop("no finite and non-missing values")
  if (scale <= 0) stop("'scale' must be positive")
  if (length(x) == 1L) return(invisible())
  isConstant <- x[1L] == x[length(x)]
  rung <- .stemRung(atom + (if (isConstant) abs(x[1L]) else diff(range(x))) / scale, length(x))
  place <- rung %/% 3
  perLine <- if (isConstant) 10 else c(5, 10, 20)[rung %% 3 + 1]
  leaves <- trunc(abs(x) * 10^(1 - place) + 0.5)
  # Lines below zero count down from -1, which is the stem "-0".
  line <- ifelse(x < 0, -1 - leaves %/% perLine, leaves %/% perLine)
  lowest <- floor(x[1L] * 10^(1 - place) / perLine)
  lines <- min(line, lowest):max(line)
  stems <- paste0(ifelse(lines < 0, "-", ""), (ifelse(lines < 0, -1 - lines, lines) * perLine) %/% 10)
  digits <- max(nchar(stems[lines >= 0]), if (lowest < 0) nchar(-lowest * perLine))
  stems <- sprintf("%*s", digits, stems)
  rows <- vapply(split(leaves %% 10, factor(line, lines)), function(row) {
    shown <- paste(utils::head(row, max(0L, width - 12L)), collapse = "")
    if (length(row) > width) paste0(shown, "+", length(row) - width) else shown
  }, "")
  heading <- paste("  The decimal point is", .stemHeading(place))
  writeLines(c("", heading, "", paste(" ", stems, "|", rows), ""))
}
