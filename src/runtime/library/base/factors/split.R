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

# For each of `size` places, where its value is among the pieces put end to end. A short one is recycled.
.joinedPositions <- function(pieceSizes, places, size) {
  starts <- cumsum(pieceSizes) - pieceSizes
  pieceOf <- rep_len(seq_along(pieceSizes), length(places))
  sources <- function(piece, count) starts[piece] + rep_len(seq_len(pieceSizes[piece]), count)
  replace(rep(NA_integer_, size), unlist(places), unlist(Map(sources, pieceOf, lengths(places))))
}

unsplit <- function(value, f, drop = FALSE) {
  size <- if (is.list(f)) max(lengths(f)) else length(f)
  places <- split(seq_len(size), f, drop = drop)
  positions <- .joinedPositions(vapply(value, NROW, 0L), places, size)
  pieces <- unname(as.list(value))
  if (is.data.frame(pieces[[1L]])) {
    labels <- unlist(lapply(pieces, row.names))[positions]
    return(`row.names<-`(do.call(rbind, pieces)[positions, , drop = FALSE], labels))
  }
  # The first piece lends its attributes, though none of its names.
  replace(pieces[[1L]][rep(NA_integer_, size)], TRUE, do.call(c, pieces)[positions])
}
