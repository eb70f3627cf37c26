labels <- function(object, ...) UseMethod("labels")

labels.default <- function(object, ...) {
  orNumbers <- function(given, count) given %||% as.character(seq_len(count))
  extents <- dim(object)
  if (length(extents) == 0L) return(orNumbers(names(object), length(object)))
  given <- dimnames(object) %||% vector("list", length(extents))
  given[] <- Map(orNumbers, given, extents)
  given
}
