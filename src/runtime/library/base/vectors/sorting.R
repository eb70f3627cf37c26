sort <- function(x, decreasing = FALSE, ...) {
  if (!is.logical(decreasing) || length(decreasing) != 1L) {
    stop("'decreasing' must be a length-1 logical vector.\nDid you intend to set 'partial'?")
  }
  UseMethod("sort")
}

sort.default <- function(x, decreasing = FALSE, na.last = NA, ...) {
  if (!is.object(x)) {
    return(sort.int(x, na.last = na.last, decreasing = decreasing, ...))
  }
  x[order(x, na.last = na.last, decreasing = decreasing)]
}

sort.list <- function(x, partial = NULL, na.last = TRUE, decreasing = FALSE,
                      method = c("auto", "shell", "quick", "radix")) {
  if (!is.null(partial)) stop("argument 'partial' is not used (yet)", call. = FALSE)
  if (is.list(x) && !is.object(x)) {
    stop(
      "'x' must be atomic for 'sort.list', method \"shell\" and \"quick\"\n",
      "Have you called 'sort' on a list?"
    )
  }
  order(x, na.last = na.last, decreasing = decreasing, method = match.arg(method))
}

xtfrm.default <- function(x) {
  if (is.numeric(x)) {
    return(unclass(x))
  }
  as.vector(rank(x, na.last = "keep", ties.method = "min"))
}

xtfrm.factor <- function(x) as.integer(x)

# Compares two elements by the methods of their class.
.gt <- function(i, j, x) {
  if (x[i] == x[j]) 0L else if (x[i] > x[j]) 1L else -1L
}

rank <- function(x, na.last = TRUE,
                 ties.method = c("average", "first", "last", "random", "max", "min")) {
  ties.method <- match.arg(ties.method)
  isBare <- is.numeric(x) && is.null(attributes(x)) && !anyNA(x)
  if (isBare && ties.method != "random") return(.rankComplete(x, ties.method))
  absent <- as.vector(is.na(x))
  present <- x[!absent]
  ranks <- if (ties.method == "random") {
    order(order(present, stats::runif(length(present))))
  } else {
    .rankComplete(present, ties.method)
  }
  if (is.na(na.last) || !any(absent)) {
    names(ranks) <- names(x)[!absent]
    return(ranks)
  }
  allRanks <- rep(NA, length(absent))
  allRanks[!absent] <- if (isFALSE(na.last)) ranks + sum(absent) else ranks
  if (na.last != "keep") {
    allRanks[absent] <- seq_len(sum(absent)) + if (na.last) length(ranks) else 0L
  }
  names(allRanks) <- names(x)
  allRanks
}

# Numbers are grouped in sorted order, and strings in the order in which they first appear.
grouping <- function(...) {
  keys <- lapply(list(...), function(key) if (is.character(key)) match(key, key, incomparables = NA) else key)
  ranks <- do.call(order, unname(keys))
  ends <- cumsum(rle(.rowKeys(keys)[ranks])$lengths)
  structure(ranks, ends = ends, maxgrpn = max(0L, diff(c(0L, ends))), class = c("grouping", "integer"))
}
