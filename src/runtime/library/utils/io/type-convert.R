type.convert <- function(x, ...) UseMethod("type.convert")

type.convert.default <- function(x, na.strings = "NA", as.is, dec = ".",
                                 numerals = c("allow.loss", "warn.loss", "no.loss"),
                                 tryLogical = TRUE, ...) {
  if (missing(as.is)) {
    warning("'as.is' should be specified by the caller; using TRUE")
    as.is <- TRUE
  }
  converted <- .convertText(as.character(x), na.strings, dec, match.arg(numerals), tryLogical)
  if (is.character(converted) && !as.is) converted <- factor(converted)
  if (is.array(x)) {
    dim(converted) <- dim(x)
    dimnames(converted) <- dimnames(x)
  }
  converted
}

type.convert.list <- function(x, ...) {
  for (i in seq_along(x)) x[[i]] <- type.convert(x[[i]], ...)
  x
}

type.convert.data.frame <- type.convert.list
