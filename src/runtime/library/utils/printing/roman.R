.romanSymbols <- c(
  M = 1000L, CM = 900L, D = 500L, CD = 400L, C = 100L, XC = 90L, L = 50L, XL = 40L,
  X = 10L, IX = 9L, V = 5L, IV = 4L, I = 1L
)

as.roman <- function(x) {
  if (is.character(x)) x <- .romanValues(x)
  if (!is.numeric(x) && !all(is.na(x))) stop("cannot coerce 'x' to roman")
  values <- as.integer(x)
  values[values < 1L | values > 4999L] <- NA
  structure(values, class = "roman")
}

.romanValues <- function(text) {
  isArabic <- grepl("^[0-9]+$", text)
  values <- match(toupper(text), .romanNumerals(1:4999))
  values[isArabic] <- as.integer(text[isArabic])
  isTally <- grepl("^I+$", text, ignore.case = TRUE)
  values[isTally] <- nchar(text[isTally])
  for (invalid in text[is.na(values) & !is.na(text) & nzchar(text)]) {
    warning("invalid roman numeral: ", invalid)
  }
  values
}

.romanNumerals <- function(values) {
  text <- character(length(values))
  rest <- values
  for (symbol in names(.romanSymbols)) {
    text <- paste0(text, strrep(symbol, rest %/% .romanSymbols[[symbol]]))
    rest <- rest %% .romanSymbols[[symbol]]
  }
  text[is.na(values)] <- NA
  text
}

as.character.roman <- function(x, ...) .romanNumerals(as.integer(x))

format.roman <- function(x, ...) format(as.character.roman(x), ...)

print.roman <- function(x, quote = FALSE, ...) {
  print(as.character.roman(x), quote = quote, ...)
  invisible(x)
}

`[.roman` <- function(x, i) structure(NextMethod(), class = oldClass(x))

rep.roman <- function(x, ...) structure(rep(unclass(x), ...), class = oldClass(x))

Ops.roman <- function(e1, e2) {
  plain <- function(x) as.integer(if (is.character(x)) as.roman(x) else x)
  result <- if (missing(e2)) get(.Generic)(plain(e1)) else get(.Generic)(plain(e1), plain(e2))
  if (is.logical(result)) result else as.roman(result)
}

Summary.roman <- function(x, ..., na.rm = TRUE) {
  result <- get(.Generic)(as.integer(c(unclass(x), ...)), na.rm = na.rm)
  if (is.logical(result)) result else as.roman(result)
}
