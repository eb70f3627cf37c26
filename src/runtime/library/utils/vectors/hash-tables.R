# A table grows as it must, so `size` is only a hint.
hashtab <- function(type = c("identical", "address"), size) .newHashTable(match.arg(type))

is.hashtab <- function(x) inherits(x, "hashtab")

maphash <- function(h, FUN) {
  FUN <- match.fun(FUN)
  for (key in .hashKeys(h)) forceAndCall(2L, FUN, key, gethash(h, key))
  invisible(NULL)
}

clrhash <- function(h) maphash(h, function(key, value) remhash(h, key))

`[[.hashtab` <- function(h, key, nomatch = NULL, ...) gethash(h, key, nomatch)

`[[<-.hashtab` <- function(h, key, ..., value) {
  sethash(h, key, value)
  h
}

length.hashtab <- function(x) numhash(x)

format.hashtab <- function(x, ...) {
  sprintf("<hashtable %s: count = %d, type = \"%s\">", .hashAddress(x), numhash(x), typhash(x))
}

print.hashtab <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}

str.hashtab <- function(object, ...) {
  template <- "class 'hashtab': %d entries; type=\"%s\", addr=<pointer: %s> \n"
  cat(sprintf(template, numhash(object), typhash(object), .hashAddress(object)))
}
