I <- function(x) {
  class(x) <- unique(c("AsIs", oldClass(x)))
  x
}

.withoutAsIs <- function(x) `oldClass<-`(x, setdiff(oldClass(x), "AsIs"))

`[.AsIs` <- function(x, i, ...) I(NextMethod("["))

print.AsIs <- function(x, ...) {
  print(.withoutAsIs(x), ...)
  invisible(x)
}

xtfrm.AsIs <- function(x) xtfrm(.withoutAsIs(x))
