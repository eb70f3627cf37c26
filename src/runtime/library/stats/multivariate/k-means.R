kmeans <- function(x, centers, iter.max = 10L, nstart = 1L,
                   algorithm = c("Hartigan-Wong", "Lloyd", "Forgy", "MacQueen"), trace = FALSE) {
  algorithm <- match.arg(algorithm)
  if (algorithm == "MacQueen" || trace) .unsupported("MacQueen's algorithm or 'trace' in 'kmeans'")
  x <- as.matrix(x)
  storage.mode(x) <- "double"
  if (!all(is.finite(x))) stop("NA/NaN/Inf in foreign function call (arg 1)")
  starts <- if (length(centers) == 1L) .randomCentres(x, centers, nstart) else list(as.matrix(centers))
  if (anyDuplicated(starts[[1L]])) stop("initial centers are not distinct")
  if (ncol(starts[[1L]]) != ncol(x)) stop("must have same number of columns in 'x' and 'centers'")
  runs <- lapply(starts, .clusterFrom, x, algorithm, iter.max)
  best <- runs[[which.min(vapply(runs, function(run) sum(run$withinss), 0))]]
  total <- sum(scale(x, scale = FALSE)^2)
  parts <- list(
    cluster = setNames(best$cluster, rownames(x)), centers = best$centers, totss = total,
    withinss = best$withinss, tot.withinss = sum(best$withinss), betweenss = total - sum(best$withinss),
    size = tabulate(best$cluster), iter = best$iter, ifault = if (best$iter > iter.max) 2L else 0L
  )
  structure(parts, class = "kmeans")
}

.randomCentres <- function(x, count, nstart) {
  draw <- function(rows) rows[sample.int(nrow(rows), count), , drop = FALSE]
  first <- if (nstart == 1L) draw(x)
  if (!is.null(first) && !anyDuplicated(first)) return(list(first))
  distinct <- unique(x)
  if (nrow(distinct) < count) stop("more cluster centers than distinct data points.", call. = FALSE)
  replicate(nstart, draw(distinct), simplify = FALSE)
}

.clusterFrom <- function(centres, x, algorithm, limit) {
  points <- t(x)
  squaresFrom <- function(centre) colSums((points - centre)^2)
  closeness <- function(centres) -matrix(apply(centres, 1L, squaresFrom), nrow(x))
  meansOf <- function(cluster) {
    sizes <- tabulate(cluster, nrow(centres))
    if (any(sizes == 0L)) stop("empty cluster: try a better set of initial centers", call. = FALSE)
    rowsum(x, cluster) / sizes
  }
  scores <- closeness(centres)
  run <- list(cluster = max.col(scores, "first"), iter = 1L)
  if (algorithm == "Hartigan-Wong" && nrow(centres) > 1L) {
    scores[cbind(seq_len(nrow(x)), run$cluster)] <- -Inf
    run <- .hartiganWong(x, meansOf(run$cluster), run$cluster, max.col(scores, "first"), limit)
  } else if (nrow(centres) > 1L) {
    repeat {
      previous <- run$cluster
      run$iter <- run$iter + 1L
      if (run$iter <= limit) run$cluster <- max.col(closeness(meansOf(previous)), "first")
      if (identical(previous, run$cluster)) break
    }
  }
  if (run$iter > limit) warning(sprintf("did not converge in %d iterations", limit), call. = FALSE)
  centres <- meansOf(run$cluster)
  squares <- rowSums((x - centres[run$cluster, , drop = FALSE])^2)
  c(run, list(centers = centres, withinss = as.vector(rowsum(squares, run$cluster))))
}

print.kmeans <- function(x, ...) {
  headings <- c(
    centers = "\nCluster means:\n",
    cluster = "\nClustering vector:\n",
    withinss = "\nWithin cluster sum of squares by cluster:\n"
  )
  writeLines(sprintf("K-means clustering with %d clusters of sizes %s", length(x$size), toString(x$size)))
  .printUnder(headings, x[names(headings)], function(part) print(part, ...))
  share <- sprintf(" (between_SS / total_SS = %5.1f %%)", 100 * x$betweenss / x$totss)
  writeLines(c(share, "", "Available components:", ""))
  print(names(x))
  invisible(x)
}

fitted.kmeans <- function(object, method = c("centers", "classes"), ...) {
  if (match.arg(method) == "centers") object$centers[object$cluster, , drop = FALSE] else object$cluster
}
