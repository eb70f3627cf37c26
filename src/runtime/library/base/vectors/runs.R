diff.default <- function(x, lag = 1L, differences = 1L, ...) {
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

rle <- function(x) {
  if (!is.vector(x) && !is.list(x)) stop("'x' must be a vector of an atomic type")
  size <- length(x)
  if (size == 0L) {
    return(structure(list(lengths = integer(), values = x), class = "rle"))
  }
  changes <- x[-1L] != x[-size]
  ends <- c(which(is.na(changes) | changes), size)
  structure(list(lengths = diff(c(0L, ends)), values = x[ends]), class = "rle")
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
