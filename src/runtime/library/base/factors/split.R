split <- function(x, f, drop = FALSE, ...) UseMethod("split")

split.default <- function(x, f, drop = FALSE, sep = ".", lex.order = FALSE, ...) {
  groups <- if (is.list(f)) {
    interaction(f, drop = drop, sep = sep, lex.order = lex.order)
  } else if (drop) {
    factor(f)
  } else {
    as.factor(f)
  }
  if (!is.object(x)) return(.splitByFactor(x, groups))
  lapply(.splitByFactor(seq_along(x), groups), function(positions) x[positions])
}

# Groups may be given as a formula in the columns of `data`.
.groupsIn <- function(data, f) {
  if (!inherits(f, "formula")) return(f)
  eval(attr(stats::terms(f), "variables"), data, environment(f))
}

split.data.frame <- function(x, f, drop = FALSE, ...) {
  rows <- split(seq_len(nrow(x)), .groupsIn(x, f), drop = drop, ...)
  lapply(rows, function(chosen) x[chosen, , drop = FALSE])
}

`split<-` <- function(x, f, drop = FALSE, ..., value) UseMethod("split<-")

`split<-.default` <- function(x, f, drop = FALSE, ..., value) {
  positions <- split(seq_along(x), f, drop = drop, ...)
  value <- rep_len(as.list(value), length(positions))
  for (i in seq_along(positions)) x[positions[[i]]] <- value[[i]]
  x
}

`split<-.data.frame` <- function(x, f, drop = FALSE, ..., value) {
  rows <- split(seq_len(nrow(x)), .groupsIn(x, f), drop = drop, ...)
  value <- rep_len(value, length(rows))
  for (i in seq_along(rows)) x[rows[[i]], ] <- value[[i]]
  x
}

unsplit <- function(value, f, drop = FALSE) {
  blank <- rep(NA_integer_, length(if (is.list(f)) f[[1L]] else f))
  if (is.data.frame(value[[1L]])) {
    whole <- value[[1L]][blank, , drop = FALSE]
    row.names(whole) <- unsplit(lapply(value, row.names), f, drop = drop)
  } else {
    whole <- value[[1L]][blank]
  }
  split(whole, f, drop = drop) <- value
  whole
}

# The cell of each observation in the array that the factors span, as a factor with a level for each.
.cellsOf <- function(factors) {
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
  rowsOf <- if (length(dim(data)) > 1L) as.data.frame(data) else data
  .applyByGroup(rowsOf, INDICES, substitute(INDICES), function(part) FUN(part, ...), simplify, match.call())
}

by.data.frame <- by.default

.applyByGroup <- function(data, groups, groupsCode, action, simplify, call) {
  groups <- .groupsIn(data, groups)
  if (!is.list(groups)) groups <- structure(list(groups), names = deparse(groupsCode)[1L])
  onRows <- function(rows) action(if (is.data.frame(data)) data[rows, , drop = FALSE] else data[rows])
  results <- tapply(seq_len(NROW(data)), groups, onRows, simplify = simplify)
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
