# The function's environment holds what `knots()` and the methods for step functions look for.
ecdf <- function(x) {
  sorted <- sort(x)
  if (length(sorted) == 0L) stop("'x' must have 1 or more non-missing values")
  steps <- unique(as.numeric(sorted))
  heights <- findInterval(steps, sorted) / length(sorted)
  distribution <- function(v) c(yleft, y)[findInterval(v, x) + 1L]
  fields <- list(
    x = steps, y = heights, yleft = 0, yright = 1, f = 0, method = 2L, nobs = length(sorted)
  )
  environment(distribution) <- list2env(fields, parent = topenv())
  structure(distribution, class = c("ecdf", "stepfun", "function"), call = sys.call())
}

print.ecdf <- function(x, digits = getOption("digits") - 2L, ...) {
  steps <- environment(x)$x
  count <- length(steps)
  listed <- function(values) paste(formatC(values, digits = digits), collapse = ", ")
  first <- seq_len(min(3L, count))
  last <- setdiff(c(count - 1L, count), 0:3)
  cat("Empirical CDF \nCall: ")
  print(attr(x, "call"), ...)
  cat(
    " x[1:", count, "] = ", listed(steps[first]), if (count > 3L) ", ", if (count > 5L) " ..., ",
    listed(steps[last]), "\n",
    sep = ""
  )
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
