NROW <- function(x) {
  extents <- dim(x)
  if (length(extents) > 0L) extents[1L] else length(x)
}

NCOL <- function(x) {
  extents <- dim(x)
  if (length(extents) > 1L) extents[2L] else if (is.null(x)) 0L else 1L
}

rownames <- function(x, do.NULL = TRUE, prefix = "row") {
  labels <- dimnames(x)[[1L]]
  if (is.null(labels) && !do.NULL) sprintf("%s%d", prefix, seq_len(NROW(x))) else labels
}

colnames <- function(x, do.NULL = TRUE, prefix = "col") {
  if (inherits(x, "data.frame") && do.NULL) return(names(x))
  labels <- if (length(dimnames(x)) > 1L) dimnames(x)[[2L]]
  if (is.null(labels) && !do.NULL) sprintf("%s%d", prefix, seq_len(NCOL(x))) else labels
}

`rownames<-` <- function(x, value) {
  if (inherits(x, "data.frame")) return(`row.names<-`(x, value))
  if (is.null(value) && is.null(dimnames(x))) return(x)
  if (length(dim(x)) < 1L) stop("attempt to set 'rownames' on an object with no dimensions")
  dn <- .withMargin(x, 1L, value)
  dimnames(x) <- dn
  x
}

`colnames<-` <- function(x, value) {
  if (inherits(x, "data.frame")) return(`names<-`(x, value))
  if (is.null(value) && is.null(dimnames(x))) return(x)
  if (length(dim(x)) < 2L) {
    stop("attempt to set 'colnames' on an object with less than two dimensions")
  }
  dn <- .withMargin(x, 2L, value)
  dimnames(x) <- dn
  x
}

# The dimnames of `x` with those of one margin replaced.
.withMargin <- function(x, margin, labels) {
  margins <- dimnames(x)
  if (is.null(margins)) margins <- vector("list", length(dim(x)))
  margins[margin] <- list(labels)
  margins
}
