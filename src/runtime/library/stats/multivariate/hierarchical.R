hclust <- function(d, method = "complete", members = NULL) {
  methods <- c("ward.D", "single", "complete", "average", "mcquitty", "median", "centroid", "ward.D2")
  if (identical(method, "ward")) {
    message("The \"ward\" method has been renamed to \"ward.D\"; note new \"ward.D2\"")
    method <- "ward.D"
  }
  chosen <- methods[pmatch(method, methods)]
  if (is.na(chosen)) stop("invalid clustering method ", method)
  size <- attr(d, "Size") %||% stop("invalid dissimilarities")
  if (size < 2L) stop("must have n >= 2 objects to cluster")
  if (length(d) != choose(size, 2)) stop("dissimilarities of improper length")
  if (!is.null(members) && length(members) != size) stop("invalid length of members")
  if (!all(is.finite(d))) stop("NA/NaN/Inf in foreign function call (arg 10)")
  isSquared <- chosen == "ward.D2"
  tree <- .agglomerate(if (isSquared) d^2 else d, members %||% rep(1, size), chosen)
  if (isSquared) tree$height <- sqrt(tree$height)
  described <- list(
    labels = attr(d, "Labels"), method = chosen, call = match.call(), dist.method = attr(d, "method")
  )
  structure(c(tree, described), class = "hclust")
}

print.hclust <- function(x, ...) {
  if (!is.null(x$call)) .printCall(x$call)
  facts <- c(
    "Cluster method   :" = x$method, "Distance         :" = x$dist.method,
    "Number of objects:" = length(x$order)
  )
  cat(paste(names(facts), facts, "\n"), "\n", sep = "")
  invisible(x)
}

cutree <- function(tree, k = NULL, h = NULL) {
  if (is.null(k) && is.null(h)) stop("either 'k' or 'h' must be specified")
  n <- nrow(tree$merge) + 1L
  if (is.null(k) && is.unsorted(tree$height)) {
    stop("the 'height' component of 'tree' is not sorted (increasingly)")
  }
  if (!is.null(k)) k <- as.integer(k)
  counts <- k %||% (n - findInterval(h, tree$height))
  if (any(counts < 1L | counts > n)) stop(sprintf("elements of 'k' must be between 1 and %d", n))
  groups <- vapply(counts, FUN.VALUE = integer(n), function(count) {
    nodes <- .topNodes(tree$merge, n - count)
    match(nodes, unique(nodes))
  })
  dimnames(groups) <- list(tree$labels, k %||% h)
  if (length(counts) == 1L) groups[, 1L] else groups
}
