relevel <- function(x, ref, ...) UseMethod("relevel")

relevel.default <- function(x, ref, ...) stop("'relevel' only for (unordered) factors")

relevel.ordered <- function(x, ref, ...) stop("'relevel' only for unordered factors")

relevel.factor <- function(x, ref, ...) {
  if (length(ref) != 1L) stop("'ref' must be of length one")
  first <- if (is.character(ref)) match(ref, levels(x)) else ref
  if (is.na(first)) stop(sprintf("'%s' must be an existing level", ref))
  if (first < 1 || first > nlevels(x)) stop(sprintf("ref = %d must be in 1L:%d", first, nlevels(x)))
  factor(x, levels = c(levels(x)[first], levels(x)[-first]), exclude = NULL)
}

reorder <- function(x, ...) UseMethod("reorder")

reorder.default <- function(x, X, FUN = mean, ..., order = is.ordered(x), decreasing = FALSE) {
  scores <- tapply(X = X, INDEX = as.factor(x), FUN = FUN, ...)
  ranked <- names(scores)[base::order(scores, decreasing = decreasing)]
  structure(factor(x, levels = ranked, ordered = order), scores = scores)
}
