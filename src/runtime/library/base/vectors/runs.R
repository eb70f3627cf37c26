diff.default <- function(x, lag = 1L, differences = 1L, ...) {
  if (nargs() == 1L && is.null(attributes(x)) && length(x) > 1L) {
    return(x[2L:length(x)] - x[seq_len(length(x) - 1L)])
  }
  if (length(lag) != 1L || length(differences) != 1L || lag < 1L || differences < 1L) {
    stop("'lag' and 'differences' must be integers >= 1")
  }
  if (lag * differences >= if (is.matrix(x)) nrow(x) else length(x)) {
    return(x[0L])
  }
  values <- unclass(x)
  for (pass in seq_len(differences)) {
    earlier <- seq_len(if (is.matrix(x)) nrow(values) - lag else length(values) - lag)
    later <- (lag + 1L):(lag + length(earlier))
    values <- if (is.matrix(x)) {
      values[later, , drop = FALSE] - values[earlier, , drop = FALSE]
    } else {
      values[later] - values[earlier]
    }
  }
  oldClass(values) <- oldClass(x)
  values
}

# An element ends a run unless the next is known to equal it, so each NA is a run of its own.
.runEnds <- function(x) {
  inner <- seq_len(max(length(x) - 1L, 0L))
  which(replace(rep(TRUE, length(x)), which(x[inner] == x[inner + 1L]), FALSE))
}

rle <- function(x) {
  .insist(is.vector(x) || is.list(x), "'x' must be a vector of an atomic type")
  ends <- .quickRunEnds(x) %||% .runEnds(x)
  sizes <- ends - c(0L, ends)[seq_along(ends)]
  # A length has the name of the element that follows its run.
  if (length(names(x)) > 0L) names(sizes) <- c(names(x), "")[ends + 1L]
  `class<-`(list(lengths = sizes, values = x[ends]), "rle")
}

inverse.rle <- function(x, ...) {
  if (is.null(x$lengths) || is.null(x$values) || length(x$lengths) != length(x$values)) {
    stop("invalid 'rle' structure")
  }
  rep(x$values, x$lengths)
}

print.rle <- function(x, digits = getOption("digits"), prefix = "", ...) {
  describe <- function(part) {
    paste(utils::capture.output(utils::str(part, digits.d = digits)), collapse = paste0("\n", prefix))
  }
  lines <- c(
    "Run Length Encoding",
    paste0("  lengths:", describe(x$lengths)),
    paste0("  values :", describe(x$values))
  )
  cat(paste0(prefix, lines, "\n"), sep = "")
  invisible(x)
}
