# How the second edition compares: all.equal() decides, and vectors are reported element by element.

# The report, or NULL if the values are equal.
.mismatches <- function(x, y, ..., tolerance = NULL, check.attributes = TRUE) {
  # all.equal() also takes its tolerance by position, or under a shortened name.
  if (is.null(tolerance)) return(.mismatchesWithin(x, y, ..., check.attributes = check.attributes))
  .mismatchesWithin(x, y, tolerance, ..., check.attributes = check.attributes)
}

.mismatchesWithin <- function(x, y, tolerance = testthat_tolerance(), ..., check.attributes) {
  x <- .withoutGlue(x)
  verdict <- all.equal(x, y, ..., tolerance = tolerance, check.attributes = check.attributes)
  if (isTRUE(verdict)) return()
  if (!is.numeric(x) && !is.character(x)) return(paste(verdict, collapse = "\n"))
  report <- .shapeMismatch(x, y, check.attributes) %||%
    if (is.numeric(x)) .numberMismatches(c(unclass(x)), c(unclass(y)), tolerance) else .textMismatches(x, y)
  paste(report, collapse = "\n")
}

.shapeMismatch <- function(x, y, checksAttributes) {
  classOf <- function(value) .classText(if (is.object(value)) class(value) else mode(value))
  if (mode(x) != mode(y)) {
    paste("Types not compatible:", typeof(x), "is not", typeof(y))
  } else if (checksAttributes && classOf(x) != classOf(y)) {
    paste("Classes differ:", classOf(x), "is not", classOf(y))
  } else if (length(x) != length(y)) {
    paste("Lengths differ:", length(x), "is not", length(y))
  } else if (checksAttributes) {
    attr.all.equal(x, y)
  }
}

.unequalPlaces <- function(x, y, isSame) which(!(isSame %in% TRUE | is.na(x) & is.na(y)))

.numberMismatches <- function(x, y, tolerance) {
  places <- .unequalPlaces(x, y, x == y | abs(x - y) < tolerance)
  shown <- utils::head(places, 9L)
  column <- function(values) format(values[shown], digits = 3L)
  average <- format(mean(abs(x - y)[places], na.rm = TRUE), digits = 3L)
  c(
    paste0(
      length(places), "/", length(x), " mismatches",
      if (length(places) > 1L) paste0(" (average diff: ", average, ")")
    ),
    paste(format(paste0("[", shown, "]")), column(x), "-", column(y), "==", column(x - y)),
    if (length(places) > length(shown)) "..."
  )
}

.textMismatches <- function(x, y) {
  places <- .unequalPlaces(x, y, x == y)
  side <- function(name, values, i) {
    prefix <- paste0(name, "[", i, "]: ")
    text <- encodeString(values[[i]], quote = "\"")
    width <- getOption("width") - nchar(prefix)
    starts <- utils::head(seq(1L, nchar(text), by = width), 5L)
    paste0(prefix, substring(text, starts, starts + width - 1L), collapse = "\n")
  }
  pairs <- vapply(utils::head(places, 5L), function(i) paste0(side("x", x, i), "\n", side("y", y, i)), "")
  c(paste0(length(places), "/", length(x), " mismatches"), paste(pairs, collapse = "\n\n"))
}
