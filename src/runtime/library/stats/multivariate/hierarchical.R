hclust <- function(d, method = "complete", members = NULL) {
  methods <- c("ward.D", "single", "complete", "average", "mcquitty", "median", "centroid", "ward.D2")
  chosen <- methods[pmatch(method, methods)]
  if (is.na(chosen)) stop("invalid clustering method ", method)
  size <- attr(d, "Size") %||% stop("invalid dissimilarities")
  if (size < 2L) stop("must have n >= 2 objects to cluster")
  if (!all(is.finite(d))) stop("NA/NaN/Inf in foreign function call (arg 10)")
  power <- if (chosen == "ward.D2") 2 else 1
  tree <- .agglomerate(unname(as.matrix(d))^power, members %||% rep(1, size), chosen)
  parts <- list(
    merge = tree$merge, height = tree$height^(1 / power), order = .leafOrder(tree$merge),
    labels = attr(d, "Labels"), method = chosen, call = match.call(), dist.method = attr(d, "method")
  )
  structure(parts, class = "hclust")
}

# Each cluster remembers its nearest among the later ones, so that few distances are searched at a step.
.agglomerate <- function(distances, sizes, method) {
  n <- length(sizes)
  nodes <- -seq_len(n)
  isLive <- rep(TRUE, n)
  nearestTo <- function(i) which.min(replace(distances[, i], !isLive | seq_len(n) <= i, Inf))
  nearest <- vapply(seq_len(n), nearestTo, 0L)
  merge <- matrix(0L, n - 1L, 2L)
  height <- numeric(n - 1L)
  for (step in seq_len(n - 1L)) {
    gaps <- replace(distances[cbind(nearest, seq_len(n))], !isLive | nearest <= seq_len(n), Inf)
    i <- which.min(gaps)
    j <- nearest[[i]]
    pair <- nodes[c(i, j)]
    merge[step, ] <- if (all(pair < 0L)) pair else sort(pair)
    height[[step]] <- gaps[[i]]
    joined <- .lanceWilliams(method, distances[, i], distances[, j], gaps[[i]], sizes[[i]], sizes[[j]], sizes)
    distances[, i] <- joined
    distances[i, ] <- joined
    nodes[[i]] <- step
    sizes[[i]] <- sizes[[i]] + sizes[[j]]
    isLive[[j]] <- FALSE
    stale <- which(isLive & (nearest %in% c(i, j) | (seq_len(n) < i & joined < gaps)))
    nearest[stale] <- vapply(stale, nearestTo, 0L)
  }
  list(merge = merge, height = height)
}

# The distances from the union of two clusters, of sizes `m` and `n`, to clusters of sizes `others`.
.lanceWilliams <- function(method, first, second, between, m, n, others) {
  switch(method,
    single = pmin(first, second),
    complete = pmax(first, second),
    average = (m * first + n * second) / (m + n),
    mcquitty = (first + second) / 2,
    median = (first + second - between / 2) / 2,
    centroid = (m * first + n * second - m * n * between / (m + n)) / (m + n),
    ((m + others) * first + (n + others) * second - others * between) / (m + n + others)
  )
}

.leafOrder <- function(merge) {
  leaves <- vector("list", nrow(merge))
  under <- function(node) if (node < 0L) -node else leaves[[node]]
  for (step in seq_along(leaves)) leaves[[step]] <- c(under(merge[[step, 1L]]), under(merge[[step, 2L]]))
  leaves[[length(leaves)]]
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
  counts <- k %||% (n - findInterval(h, tree$height))
  if (any(counts < 1L | counts > n)) stop(sprintf("elements of 'k' must be between 1 and %d", n))
  groups <- vapply(counts, FUN.VALUE = integer(n), function(count) {
    nodes <- -seq_len(n)
    for (step in seq_len(n - count)) nodes[nodes %in% tree$merge[step, ]] <- step
    match(nodes, unique(nodes))
  })
  dimnames(groups) <- list(tree$labels, k %||% h)
  if (length(counts) == 1L) groups[, 1L] else groups
}
