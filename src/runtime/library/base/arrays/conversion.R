as.matrix <- function(x, ...) UseMethod("as.matrix")

as.matrix.default <- function(x, ...) {
  if (is.matrix(x)) {
    return(x)
  }
  array(x, c(length(x), 1L), if (!is.null(names(x))) list(names(x), NULL) else NULL)
}

as.array <- function(x, ...) UseMethod("as.array")

as.array.default <- function(x, ...) {
  if (!is.array(x)) {
    labels <- names(x)
    dim(x) <- length(x)
    if (!is.null(labels)) dimnames(x) <- list(labels)
  }
  x
}

t <- function(x) UseMethod("t")

aperm <- function(a, perm, ...) UseMethod("aperm")

provideDimnames <- function(x, sep = "", base = list(. = LETTERS), unique = TRUE,
                            use.names = FALSE) {
  extents <- dim(x)
  labels <- dimnames(x)
  if (is.null(labels)) labels <- vector("list", length(extents))
  unlabelled <- which(lengths(labels) == 0L)
  for (axis in unlabelled) {
    made <- rep_len(base[[(axis - 1L) %% length(base) + 1L]], extents[[axis]])
    labels[[axis]] <- if (unique) make.unique(made, sep = sep) else made
  }
  if (use.names && !is.null(names(base))) {
    titles <- names(labels) %||% character(length(labels))
    untitled <- !nzchar(titles)
    titles[untitled] <- rep_len(names(base), length(labels))[untitled]
    names(labels) <- if (unique) make.unique(titles, sep = sep) else titles
  }
  dimnames(x) <- labels
  x
}

mat.or.vec <- function(nr, nc) if (nc == 1L) numeric(nr) else matrix(0, nr, nc)
