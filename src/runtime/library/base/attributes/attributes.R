comment <- function(x) attr(x, "comment", exact = TRUE)

`comment<-` <- function(x, value) `attr<-`(x, "comment", value)

`mostattributes<-` <- function(obj, value) {
  if (length(value) == 0L) return(obj)
  isShape <- names(value) %in% c("names", "dim", "dimnames")
  attributes(obj) <- value[!isShape]
  size <- length(if (is.list(obj)) unclass(obj) else obj)
  extents <- value[["dim"]]
  if (!is.null(extents) && prod(extents) == size) {
    attr(obj, "dim") <- extents
    attr(obj, "dimnames") <- value[["dimnames"]]
  } else if (length(value[["names"]]) == size) {
    attr(obj, "names") <- value[["names"]]
  }
  obj
}

unname <- function(obj, force = FALSE) {
  if (!is.null(names(obj))) names(obj) <- NULL
  if ((force || !inherits(obj, "data.frame")) && !is.null(dimnames(obj))) dimnames(obj) <- NULL
  obj
}

data.class <- function(x) {
  if (is.object(x)) return(oldClass(x)[1L])
  rank <- length(dim(x))
  if (rank == 2L) "matrix" else if (rank > 0L) "array" else mode(x)
}

isa <- function(x, what) {
  if (isS4(x)) methods::is(x, what) else all(class(x) %in% what)
}
