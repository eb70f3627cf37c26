dist <- function(x, method = "euclidean", diag = FALSE, upper = FALSE, p = 2) {
  methods <- c("euclidean", "maximum", "manhattan", "canberra", "binary", "minkowski")
  method <- methods[pmatch(sub("^euclidian$", "euclidean", method), methods)]
  if (is.na(method)) stop("invalid distance method")
  x <- as.matrix(x)
  storage.mode(x) <- "double"
  if (method == "minkowski" && !isTRUE(p > 0 && p < Inf)) stop("distance(): invalid p")
  if (method == "binary" && any(is.infinite(x))) warning("treating non-finite values as NA")
  structure(.rowDistances(x, method, p),
    Size = nrow(x), Labels = rownames(x), Diag = diag, Upper = upper, method = method,
    p = if (method == "minkowski") p, call = match.call(), class = "dist"
  )
}

as.dist <- function(m, diag = FALSE, upper = FALSE) UseMethod("as.dist")

as.dist.default <- function(m, diag = FALSE, upper = FALSE) {
  if (!inherits(m, "dist")) {
    m <- as.matrix(m)
    if (nrow(m) != ncol(m)) warning("non-square matrix")
    m <- structure(m[lower.tri(m)],
      Labels = rownames(m) %||% colnames(m), Size = nrow(m), call = match.call(), class = "dist"
    )
  }
  if (is.null(attr(m, "Diag")) || !missing(diag)) attr(m, "Diag") <- diag
  if (is.null(attr(m, "Upper")) || !missing(upper)) attr(m, "Upper") <- upper
  m
}

as.matrix.dist <- function(x, ...) {
  size <- attr(x, "Size")
  full <- .mirrored(x, size)
  dimnames(full) <- rep(list(attr(x, "Labels") %||% seq_len(size)), 2L)
  full
}

labels.dist <- function(object, ...) attr(object, "Labels")

format.dist <- function(x, ...) format(as.vector(x), ...)

print.dist <- function(x, diag = NULL, upper = NULL, digits = getOption("digits"), justify = "none",
                       right = TRUE, ...) {
  if (length(x) == 0L) {
    cat("dist(0)\n")
    return(invisible(x))
  }
  diag <- diag %||% attr(x, "Diag") %||% FALSE
  upper <- upper %||% attr(x, "Upper") %||% FALSE
  cells <- format(as.matrix(x), digits = digits, justify = justify)
  if (!upper) cells[upper.tri(cells)] <- ""
  if (!diag) cells[row(cells) == col(cells)] <- ""
  if (!diag && !upper) cells <- cells[-1L, -ncol(cells), drop = FALSE]
  print(cells, quote = FALSE, right = right, ...)
  invisible(x)
}

mahalanobis <- function(x, center, cov, inverted = FALSE, ...) {
  x <- if (is.vector(x)) matrix(x, 1L) else as.matrix(x)
  if (!isFALSE(center)) x <- sweep(x, 2L, center)
  rowSums(x %*% (if (inverted) cov else solve(cov, ...)) * x)
}
