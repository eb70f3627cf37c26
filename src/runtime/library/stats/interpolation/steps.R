stepfun <- function(x, y, f = as.numeric(right), ties = "ordered", right = FALSE) {
  if (is.unsorted(x)) stop("stepfun: 'x' must be ordered increasingly")
  if (length(x) == 0L) stop("'x' must have length >= 1")
  if (length(y) != length(x) + 1L) stop("'y' must be one longer than 'x'")
  atKnots <- y[-if (right) length(y) else 1L]
  steps <- approxfun(x, atKnots, "constant", y[[1L]], y[[length(y)]], f = f, ties = ties)
  structure(steps, class = c("stepfun", "function"), call = sys.call())
}

is.stepfun <- function(x) is.function(x) && inherits(x, "stepfun")

knots <- function(Fn, ...) UseMethod("knots")

knots.stepfun <- function(Fn, ...) environment(Fn)$x

print.stepfun <- function(x, digits = getOption("digits") - 2L, ...) {
  fields <- environment(x)
  count <- length(fields$x)
  heights <- c(fields$yleft, fields$y)
  cat("Step function\nCall: ")
  print(attr(x, "call"), ...)
  cat(" x[1:", count, "] = ", .abridged(fields$x, digits), "\n", sep = "")
  cat(count + 1L, " plateau levels = ", .abridged(heights, digits), "\n", sep = "")
  invisible(x)
}

# The first three values and the last two.
.abridged <- function(values, digits) {
  text <- formatC(values, digits = digits)
  toString(if (length(text) > 5L) c(text[1:3], " ...", text[length(text) - 1:0]) else text)
}
