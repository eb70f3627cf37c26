NROW <- function(x) {
  extents <- dim(x)
  if (length(extents) > 0L) extents[1L] else length(x)
}

NCOL <- function(x) {
  extents <- dim(x)
  if (length(extents) > 1L) extents[2L] else if (is.null(x)) 0L else 1L
}

.numberedNames <- function(prefix, count) paste0(prefix, seq_len(count), recycle0 = TRUE)

rownames <- function(x, do.NULL = TRUE, prefix = "row") {
  labels <- dimnames(x)[[1L]]
  if (is.null(labels) && !do.NULL) .numberedNames(prefix, NROW(x)) else labels
}

colnames <- function(x, do.NULL = TRUE, prefix = "col") {
  if (do.NULL && inherits(x, "data.frame")) {
    return(names(x))
  }
  allLabels <- dimnames(x)
  labels <- if (length(allLabels) > 1L) allLabels[[2L]]
  if (is.null(labels) && !do.NULL) .numberedNames(prefix, NCOL(x)) else labels
}

# The dimnames of `x` with those of one dimension replaced.
.dimnamesWith <- function(x, dimension, labels) {
  allLabels <- dimnames(x) %||% vector("list", length(dim(x)))
  allLabels[dimension] <- list(labels)
  allLabels
}

`rownames<-` <- function(x, value) {
  if (inherits(x, "data.frame")) {
    row.names(x) <- value
  } else if (!is.null(value) || !is.null(dimnames(x))) {
    if (length(dim(x)) < 1L) {
      stop("attempt to set 'rownames' on an object with no dimensions")
    }
    dn <- .dimnamesWith(x, 1L, value)
    dimnames(x) <- dn
  }
  x
}

`colnames<-` <- function(x, value) {
  if (inherits(x, "data.frame")) {
    names(x) <- value
  } else if (!is.null(value) || !is.null(dimnames(x))) {
    if (length(dim(x)) < 2L) {
      stop("attempt to set 'colnames' on an object with less than two dimensions")
    }
    dn <- .dimnamesWith(x, 2L, value)
    dimnames(x) <- dn
  }
  x
}
