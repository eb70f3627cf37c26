# The text of one column's cells, and the short name of its type.

type_sum <- function(x) UseMethod("type_sum")

type_sum.default <- function(x) {
  if (inherits(x, "AsIs")) return(sprintf("I<%s>", type_sum(.withoutAsIs(x))))
  if (is.object(x)) {
    known <- c(
      ordered = "ord", factor = "fct", Date = "date", POSIXct = "dttm", POSIXlt = "dttm",
      difftime = "drtn", tbl_df = "tibble", data.frame = "df", grouped_df = "gropd_df",
      vctrs_unspecified = "???"
    )
    own <- class(x)[[1L]]
    if (own %in% names(known)) return(known[[own]])
    return(if (.isVector(x)) unname(abbreviate(own, 8L)) else own)
  }
  switch(typeof(x),
    logical = "lgl", integer = "int", double = "dbl", character = "chr", complex = "cpl",
    list = if (is.null(names(x))) "list" else "named list",
    closure = , builtin = , special = "fn", symbol = "sym", environment = "env",
    typeof(x)
  )
}

.withoutAsIs <- function(x) `oldClass<-`(x, setdiff(oldClass(x), "AsIs"))

.bigNumber <- function(count) format(count, big.mark = ",", scientific = FALSE, trim = TRUE)

.dimensions <- function(x) paste(.bigNumber(dim(x) %||% length(x)), collapse = " × ")

size_sum <- function(x) if (.isVector(x)) sprintf("[%s]", .dimensions(x)) else ""

obj_sum <- function(x) {
  if (inherits(x, "AsIs")) return(sprintf("I(%s)", obj_sum(.withoutAsIs(x))))
  trimws(paste(type_sum(x), size_sum(x)))
}

.width <- function(text) nchar(text, "width")

.pad <- function(text, width = max(.width(text), 0L), right = FALSE) {
  space <- strrep(" ", pmax(width - .width(text), 0L))
  if (right) paste0(space, text) else paste0(text, space)
}

.truncate <- function(text, width) {
  isLong <- .width(text) > width
  text[isLong] <- paste0(strtrim(text[isLong], width - 1L), "…")
  text
}

# `short` is other text for a narrow column, and `least` the width to which cells may be cut.
.cells <- function(text, right = FALSE, short = text, least = max(.width(short), 0L)) {
  width <- max(.width(text), 0L)
  list(text = text, short = short, right = right, width = width, least = min(least, width))
}

.cellsOf <- function(x) {
  x <- .withoutAsIs(x)
  if (is.factor(x) || is.character(x)) {
    text <- if (is.factor(x)) .textCells(as.character(x), quote = FALSE) else .textCells(x)
    return(.cells(text, least = getOption("pillar.min_chars", 3L)))
  }
  if (is.numeric(x) && !is.object(x)) return(.numberCells(as.double(x)))
  if (inherits(x, "vctrs_list_of")) return(.cells(vapply(x, size_sum, ""), right = TRUE))
  if (is.list(x) && !inherits(x, c("POSIXlt", "numeric_version"))) {
    short <- sprintf("<%s>", vapply(x, type_sum, ""))
    return(.cells(sprintf("<%s>", vapply(x, obj_sum, "")), short = short))
  }
  text <- if (inherits(x, "POSIXt")) format(x, "%Y-%m-%d %H:%M:%S") else format(x)
  if (is.logical(x)) text <- as.character(x)
  .cells(replace(text, is.na(text), "NA"))
}

# Strings are quoted only if one of them would be unclear without.
.textCells <- function(x, quote = any(grepl("^$|^ | $|[\\\\\"[:cntrl:]]", x))) {
  text <- encodeString(x, quote = if (quote) "\"" else "")
  replace(text, is.na(x), if (quote && max(.width(text)) > 4L) " <NA>" else "<NA>")
}

.numberCells <- function(x) {
  digits <- getOption("pillar.sigfig", 3L)
  decimal <- .decimalText(x, digits)
  scientific <- .scientificText(x, digits)
  if (max(.width(decimal), 0L) > getOption("pillar.max_dec_width", 13L)) decimal <- scientific
  .cells(decimal, right = TRUE, short = scientific)
}

# The power of ten that a number has once it is rounded.
.exponents <- function(x, digits) {
  powers <- floor(log10(abs(x)) - log10(1 - 5 * 10^(-digits - 1)))
  replace(powers, !is.finite(powers), 0)
}

.isWhole <- function(x) abs(x - round(x)) <= 2 * .Machine$double.eps * abs(x)

# Aligned at the point. Trailing zeros, or a bare point, show that the number was rounded.
.decimalText <- function(x, digits) {
  isFinite <- is.finite(x)
  size <- replace(abs(x), !isFinite, 0)
  places <- pmax(digits - 1 - .exponents(x, digits), 0)
  for (step in seq_len(digits)) {
    places <- places - (places > 0 & .isWhole(size * 10^(pmin(places, 300) - 1)))
  }
  rounded <- ifelse(places > 0, signif(size, digits), round(size))
  text <- sprintf("%.*f", as.integer(pmin(places, 20)), rounded)
  text <- paste0(ifelse(isFinite & x < 0, "-", ""), text)
  text <- paste0(text, ifelse(places == 0 & !.isWhole(size), ".", ""))
  text[!isFinite] <- paste(x[!isFinite])
  paste0(.pad(sub("\\..*", "", text), right = TRUE), .pad(sub("^[^.]*", "", text)))
}

.scientificText <- function(x, digits) {
  powers <- .exponents(x, digits)
  signs <- if (any(powers < 0)) ifelse(powers < 0, "-", "+") else ""
  suffixes <- paste0("e", signs, .pad(as.character(abs(powers)), right = TRUE), recycle0 = TRUE)
  suffixes[!is.finite(x) | x == 0] <- ""
  paste0(.decimalText(x / 10^powers, digits), .pad(suffixes))
}
