# Each function runs often enough to be compiled, on the values where a fast path must give way.
values <- list(0, -1, 2.5, 7L, -2L, 0L, TRUE, NA, NA_integer_, NA_real_, Inf, 2147483647L, c(a = 2), 1:2, NULL)
shown <- function(f, ...) {
  result <- tryCatch(f(...), condition = function(c) class(c)[2])
  # Which of NA and NaN an operation gives depends on the processor.
  if (is.double(result)) result <- signif(replace(result, is.na(result), NA), 12)
  paste(deparse(result), collapse = "")
}
report <- function(f) {
  for (i in 1:50) shown(f, 1, 2)
  for (x in values) cat(vapply(values, function(y) shown(f, x, y), ""), "\n")
}
report(function(x, y) x + y)
report(function(x, y) x - y)
report(function(x, y) x * y)
report(function(x, y) x / y)
report(function(x, y) x^y)
report(function(x, y) x %% y)
report(function(x, y) x %/% y)
report(function(x, y) c(x < y, x >= y, x == y, x != y))
report(function(x, y) list(min(x, y), max(x, y)))

unary <- list(
  function(x) -x, function(x) !x, function(x) abs(x), function(x) sqrt(x + 2), function(x) log(x),
  function(x) is.na(x), function(x) is.null(x), function(x) length(x), function(x) as.integer(x),
  function(x) as.numeric(x), function(x) seq_along(x), function(x) if (x) "yes" else "no",
  function(x) bitwAnd(x, x), function(x) substr("héllo", x, 4), function(x) nchar(x)
)
for (f in unary) {
  for (i in 1:50) shown(f, 1)
  cat(vapply(values, function(x) shown(f, x), ""), "\n")
}
