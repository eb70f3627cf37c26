# The cell of each observation in the array that the factors span, as a factor with a level for each.
.cellsOf <- function(factors) {
  if (length(factors) == 1L) return(factors[[1L]])
  cells <- 1L
  size <- 1L
  for (f in factors) {
    cells <- cells + size * (as.integer(f) - 1L)
    size <- size * nlevels(f)
  }
  .newFactor(cells, as.character(seq_len(size)))
}

tapply <- function(X, INDEX, FUN = NULL, ..., default = NA, simplify = TRUE) {
  if (!is.null(FUN)) FUN <- match.fun(FUN)
  INDEX <- .groupsIn(X, INDEX)
  factors <- lapply(if (is.list(INDEX)) INDEX else list(INDEX), as.factor)
  if (length(factors) == 0L) stop("'INDEX' is of length zero")
  count <- if (is.data.frame(X)) nrow(X) else length(X)
  if (any(lengths(factors) != count)) stop("arguments must have same length")
  cells <- .cellsOf(factors)
  if (is.null(FUN)) return(as.integer(cells))
  isFilled <- tabulate(cells, nlevels(cells)) > 0L
  results <- lapply(X = unname(split(X, cells))[isFilled], FUN = FUN, ...)
  blank <- list(NULL)
  if (simplify && all(lengths(results) == 1L)) {
    results <- unlist(results, recursive = FALSE, use.names = FALSE)
    blank <- if (is.list(results)) list(NULL) else default
  }
  labels <- lapply(factors, levels)
  table <- array(blank, lengths(labels, use.names = FALSE), labels)
  if (length(results) > 0L) table[isFilled] <- results
  table
}

by <- function(data, INDICES, FUN, ..., simplify = TRUE) UseMethod("by")

by.default <- function(data, INDICES, FUN, ..., simplify = TRUE) {
  if (length(dim(data)) > 1L) return(by(as.data.frame(data), INDICES, FUN, ..., simplify = simplify))
  onElements <- function(x) FUN(data[x], ...)
  .applyByGroup(data, INDICES, substitute(INDICES), onElements, simplify, match.call())
}

by.data.frame <- function(data, INDICES, FUN, ..., simplify = TRUE) {
  onRows <- function(x) FUN(data[x, , drop = FALSE], ...)
  .applyByGroup(data, INDICES, substitute(INDICES), onRows, simplify, match.call())
}

.applyByGroup <- function(data, groups, groupsCode, action, simplify, call) {
  groups <- .groupsIn(data, groups)
  if (!is.list(groups)) groups <- structure(list(groups), names = deparse(groupsCode)[1L])
  results <- tapply(seq_len(NROW(data)), groups, action, simplify = simplify)
  structure(results, call = call, class = "by")
}

print.by <- function(x, ..., vsep) {
  if (missing(vsep)) vsep <- strrep("-", 0.75 * getOption("width"))
  labels <- dimnames(x)
  for (i in seq_along(x)) {
    if (i > 1L) cat(vsep, "\n")
    cell <- arrayInd(i, dim(x))
    for (j in seq_along(labels)) cat(names(labels)[j], ": ", labels[[j]][cell[j]], "\n", sep = "")
    print(x[[i]], ...)
  }
  invisible(x)
}

array2DF <- function(x, responseName = "Value", base = list(LETTERS), simplify = TRUE, allowLong = TRUE) {
  labels <- dimnames(provideDimnames(x, base = base))
  keys <- expand.grid(labels, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  values <- `attributes<-`(x, NULL)
  blocks <- if (simplify && is.list(values)) lapply(values, .cellAsRows, responseName, allowLong)
  isStackable <- length(unique(lapply(blocks, names))) == 1L && !any(vapply(blocks, is.null, NA))
  if (!isStackable) return(`[[<-`(keys, responseName, value = values))
  keys <- keys[rep(seq_along(blocks), vapply(blocks, nrow, 0L)), , drop = FALSE]
  cbind(keys, do.call(rbind, c(blocks, make.row.names = FALSE)))
}

# One cell of an array of lists as a data frame, or NULL if it has no such form.
.cellAsRows <- function(value, responseName, allowLong) {
  if (is.data.frame(value)) return(value)
  if (!is.atomic(value) || length(value) == 0L) return(NULL)
  if (!is.null(names(value))) return(list2DF(as.list(value)))
  if (allowLong || length(value) == 1L) return(list2DF(structure(list(value), names = responseName)))
  list2DF(structure(as.list(value), names = paste0(responseName, seq_along(value))))
}
