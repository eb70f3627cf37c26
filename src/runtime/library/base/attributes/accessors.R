comment <- function(x) attr(x, "comment", exact = TRUE)

`comment<-` <- function(x, value) `attr<-`(x, "comment", value)

`mostattributes<-` <- function(x, value) {
  if (length(value) == 0L) {
    return(x)
  }
  isShape <- names(value) %in% c("names", "dim", "dimnames")
  shape <- value[isShape]
  attributes(x) <- value[!isShape]
  size <- length(if (is.list(x)) unclass(x) else x)
  if (!is.null(shape[["dim"]]) && prod(shape[["dim"]]) == size) {
    attr(x, "dim") <- shape[["dim"]]
    labelCounts <- lengths(shape[["dimnames"]])
    if (all(labelCounts == 0L | labelCounts == shape[["dim"]])) attr(x, "dimnames") <- shape[["dimnames"]]
  } else if (length(shape[["names"]]) == size) {
    attr(x, "names") <- shape[["names"]]
  }
  x
}

# A replacement method is called only where there is something to remove.
unname <- function(obj, force = FALSE) {
  bare <- if (is.null(names(obj))) obj else `names<-`(obj, NULL)
  keepsLabels <- is.null(dimnames(bare)) || (is.data.frame(obj) && !force)
  if (keepsLabels) bare else `dimnames<-`(bare, NULL)
}

labels <- function(object, ...) UseMethod("labels")

labels.default <- function(object, ...) {
  labelsOf <- function(given, count) given %||% as.character(seq_len(count))
  if (is.null(dim(object))) return(labelsOf(names(object), length(object)))
  Map(labelsOf, dimnames(object) %||% vector("list", length(dim(object))), dim(object))
}
