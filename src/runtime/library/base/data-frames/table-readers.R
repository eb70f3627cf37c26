# What a watch calls in place of a package's methods for a data frame.

.plainColumn <- function(x, name) .subset2(x, name)

.plainHead <- function(x, ...) {
  rows <- utils::head(`oldClass<-`(x, "data.frame"), ...)
  `oldClass<-`(rows, oldClass(x))
}
