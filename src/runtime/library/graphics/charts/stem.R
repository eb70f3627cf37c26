# Stem-and-leaf displays, which are printed and not drawn.

# How many leaf units a line holds. Lines are longer for a wide range (rows) and a small sample (columns).
.leavesPerLine <- function(spread, count) {
  choices <- rbind(c(5, 20, 10), c(10, 5, 20), c(20, 10, 5))
  choices[min(2, spread %/% 25) + 1, 3L - 150L %/% (count + 50L)]
}

.stemHeading <- function(unit) {
  place <- 1 - round(log10(unit))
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
  spread <- atom + (if (isConstant) abs(x[1L]) else diff(range(x))) / (scale * (1 + log10(length(x))))
  unit <- 10^(1 - floor(log10(spread)))
  perLine <- if (isConstant) 10 else .leavesPerLine(spread * unit, length(x))
  leaves <- trunc(abs(x) * unit + 0.5)
  # Lines below zero count down from -1, which is the stem "-0".
  line <- ifelse(x < 0 & leaves > 0, -1 - leaves %/% perLine, leaves %/% perLine)
  lines <- min(line):max(line)
  stems <- paste0(ifelse(lines < 0, "-", ""), (ifelse(lines < 0, -1 - lines, lines) * perLine) %/% 10)
  stems <- formatC(stems, width = max(nchar(stems)))
  room <- width - 2L * nchar(stems[1L]) - 2L
  rows <- vapply(split(leaves %% 10, factor(line, lines)), function(digits) {
    shown <- paste(utils::head(digits, room), collapse = "")
    if (length(digits) > width) paste0(shown, "+", length(digits) - width) else shown
  }, "")
  cat("\n  The decimal point is ", .stemHeading(unit), "\n\n", paste0("  ", stems, " | ", rows, "\n"), "\n", sep = "")
  invisible()
}
