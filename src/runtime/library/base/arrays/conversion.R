as.matrix <- function(x, ...) UseMethod("as.matrix")

# The `dimnames` in which the names of `x` label the first of `rank` dimensions.
.firstLabels <- function(x, rank) {
  if (!is.null(names(x))) replace(vector("list", rank), 1L, list(names(x)))
}

# Scripts print this call with the error, so it is the one that GNU R shows.
.notCellsCall <- str2lang(
  "array(x, c(length(x), 1L), if (!is.null(names(x))) list(names(x), NULL) else NULL)"
)

.asCells <- function(x) {
  if (is.null(x) || !(is.atomic(x) || is.list(x) || is.expression(x))) {
    stop(simpleError(sprintf("'data' must be of a vector type, was '%s'", typeof(x)), .notCellsCall))
  }
  x
}

as.matrix.default <- function(x, ...) {
  if (is.matrix(x)) x else matrix(.asCells(x), ncol = 1L, dimnames = .firstLabels(x, 2L))
}

as.array <- function(x, ...) UseMethod("as.array")

as.array.default <- function(x, ...) {
  if (is.array(x)) x else `dimnames<-`(`dim<-`(x, length(x)), .firstLabels(x, 1L))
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
