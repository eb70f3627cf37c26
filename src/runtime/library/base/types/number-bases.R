# Integers that print in base 16 or 8.

.asBase <- function(x, base, class) {
  value <- if (is.character(x)) strtoi(x, base) else if (is.numeric(x)) as.integer(x)
  isExact <- if (is.character(x)) !anyNA(value[!is.na(x)]) else all(value == x, na.rm = TRUE)
  if (is.null(value) || !isExact) {
    message <- sprintf("'x' cannot be coerced to class \"%s\"", class)
    stop(simpleError(message, sys.call(-1L)))
  }
  structure(value, names = names(x), dim = dim(x), dimnames = dimnames(x), class = class)
}

as.hexmode <- function(x) .asBase(unclass(x), 16L, "hexmode")

as.octmode <- function(x) .asBase(unclass(x), 8L, "octmode")

.digitsInBase <- function(x, conversion, width = 0L) {
  replace(sprintf(paste0("%0", max(width, 1L), conversion), as.integer(x)), is.na(x), NA)
}

.formatInBase <- function(x, conversion, width) {
  widest <- max(0L, nchar(.digitsInBase(x, conversion)[!is.na(x)]))
  text <- .digitsInBase(x, conversion, max(width, widest))
  structure(text, names = names(x), dim = dim(x), dimnames = dimnames(x))
}

format.hexmode <- function(x, width = NULL, upper.case = FALSE, ...) {
  .formatInBase(x, if (upper.case) "X" else "x", width)
}

format.octmode <- function(x, width = NULL, ...) .formatInBase(x, "o", width)

as.character.hexmode <- function(x, ...) .digitsInBase(x, "x")

as.character.octmode <- function(x, ...) .digitsInBase(x, "o")

print.hexmode <- function(x, ...) {
  if (length(x) > 0L) print(format(x), ...) else cat("<0-length ", class(x)[1L], ">\n", sep = "")
  invisible(x)
}

print.octmode <- print.hexmode

`[.hexmode` <- function(x, i) structure(NextMethod(), class = oldClass(x))

`[.octmode` <- `[.hexmode`

`&.hexmode` <- function(a, b) as.hexmode(bitwAnd(as.hexmode(a), as.hexmode(b)))

`|.hexmode` <- function(a, b) as.hexmode(bitwOr(as.hexmode(a), as.hexmode(b)))

`!.hexmode` <- function(a) as.hexmode(bitwNot(a))

`&.octmode` <- function(a, b) as.octmode(bitwAnd(as.octmode(a), as.octmode(b)))

`|.octmode` <- function(a, b) as.octmode(bitwOr(as.octmode(a), as.octmode(b)))

`!.octmode` <- function(a) as.octmode(bitwNot(a))
