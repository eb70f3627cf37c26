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
  variables <- attr(stats::terms(f), "variables")
  structure(eval(variables, data, environment(f)), names = vapply(variables[-1L], deparse1, ""))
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
