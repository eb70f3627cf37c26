as.relistable <- function(x) {
  if (!is.relistable(x)) class(x) <- c("relistable", class(x))
  x
}

is.relistable <- function(x) inherits(x, "relistable")

unlist.relistable <- function(x, recursive = TRUE, use.names = TRUE) {
  if (!recursive) warning("relist() requires recursively unlisted objects.")
  flesh <- unlist(unclass(x), recursive, use.names)
  structure(flesh, skeleton = x)
}

relist <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  if (is.null(skeleton)) {
    stop(
      "The 'flesh' argument does not contain a skeleton attribute.\n",
      "Either ensure you unlist a relistable object, or specify the skeleton separately."
    )
  }
  UseMethod("relist", skeleton)
}

relist.default <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  attributes(flesh) <- attributes(skeleton)
  flesh
}

relist.list <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  sizes <- vapply(skeleton, function(bone) length(unlist(bone)), 0L)
  # The positions in `flesh`, by the element of the skeleton that takes them.
  shares <- split(seq_len(sum(sizes)), rep(seq_along(sizes), sizes))
  takers <- which(sizes > 0L)
  replace(skeleton, takers, Map(function(share, k) relist(flesh[share], skeleton[[k]]), shares, takers))
}

relist.factor <- function(flesh, skeleton = attr(flesh, "skeleton")) {
  as.factor(levels(skeleton)[flesh])
}
