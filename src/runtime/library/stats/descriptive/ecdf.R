ecdf <- function(x) {
  sorted <- sort(x)
  if (length(sorted) == 0L) stop("'x' must have 1 or more non-missing values")
  steps <- unique(as.numeric(sorted))
  heights <- findInterval(steps, sorted) / length(sorted)
  distribution <- approxfun(steps, heights, "constant", yleft = 0, yright = 1, ties = "ordered")
  environment(distribution)$nobs <- length(sorted)
  structure(distribution, class = c("ecdf", "stepfun", "function"), call = sys.call())
}

print.ecdf <- function(x, digits = getOption("digits") - 2L, ...) {
  steps <- environment(x)$x
  cat("Empirical CDF \nCall: ")
  print(attr(x, "call"), ...)
  cat(" x[1:", length(steps), "] = ", .abridged(steps, digits), "\n", sep = "")
  invisible(x)
}

summary.ecdf <- function(object, ...) {
  steps <- environment(object)$x
  header <- paste("Empirical CDF:\t ", length(steps), "unique values with summary\n")
  structure(summary(steps, ...), header = header, class = "summary.ecdf")
}

print.summary.ecdf <- function(x, ...) {
  cat(attr(x, "header"))
  print(structure(x, header = NULL, class = c("summaryDefault", "table")), ...)
  invisible(x)
}

quantile.ecdf <- function(x, ...) {
  fields <- environment(x)
  quantile(rep.int(fields$x, diff(c(0, round(fields$nobs * fields$y)))), ...)
}
