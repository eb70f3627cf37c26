# Functions of an element's place among the others.

.shift <- function(x, n, direction, default, order) {
  if (!is.numeric(n) || length(n) != 1L || n < 0) {
    abort("`n` must be a positive integer or zero.", call = parent.frame())
  }
  if (inherits(x, "ts")) abort("`x` must be a vector, not a ts object.", call = parent.frame())
  if (!is.null(order)) return(with_order(order, .shift, x, n, direction, default, NULL))
  size <- .size(x)
  sources <- seq_len(size) + direction * n
  isOutside <- sources < 1L | sources > size
  if (is.null(default) || identical(default, NA)) return(.slice(x, replace(sources, isOutside, NA)))
  .slice(.combine(list(default, x)), replace(sources + 1L, isOutside, 1L))
}

lag <- function(x, n = 1L, default = NA, order_by = NULL) .shift(x, n, -1L, default, order_by)

lead <- function(x, n = 1L, default = NA, order_by = NULL) .shift(x, n, 1L, default, order_by)

with_order <- function(order_by, fun, x, ...) {
  ranks <- order(order_by)
  .slice(fun(.slice(x, ranks), ...), order(ranks))
}

order_by <- function(order_by, call) {
  code <- substitute(call)
  if (!is.call(code)) abort("`call` must be a function call.")
  eval(as.call(c(with_order, list(order_by), as.list(code))), parent.frame())
}

nth <- function(x, n, order_by = NULL, default = NULL, na_rm = FALSE) {
  if (!is.null(order_by)) x <- x[order(order_by)]
  if (na_rm) x <- x[!is.na(x)]
  if (n < 0) n <- length(x) + n + 1
  if (n >= 1 && n <= length(x)) return(x[[n]])
  default %||% if (!is.list(x)) unname(x[NA_integer_]) else NULL
}

first <- function(x, order_by = NULL, default = NULL, na_rm = FALSE) {
  nth(x, 1L, order_by, default, na_rm)
}

last <- function(x, order_by = NULL, default = NULL, na_rm = FALSE) {
  nth(x, -1L, order_by, default, na_rm)
}

n_distinct <- function(..., na.rm = FALSE) {
  columns <- .flatColumns(list(...))
  keys <- if (length(columns) == 1L) columns[[1L]] else .rowKeys(columns)
  if (na.rm) keys <- keys[!Reduce(`|`, lapply(columns, is.na))]
  length(unique(keys))
}

consecutive_id <- function(...) {
  keys <- .rowKeys(list(...))
  cumsum(keys != lag(keys, default = 0))
}

.rankable <- function(x) {
  if (!is.data.frame(x)) return(x)
  ids <- .rowIds(x, nrow(x))
  match(ids, ids[.orderOf(x)])
}

row_number <- function(x) {
  if (missing(x)) seq_len(n()) else rank(.rankable(x), "keep", ties.method = "first")
}

min_rank <- function(x) rank(.rankable(x), "keep", ties.method = "min")

dense_rank <- function(x) match(.rankable(x), sort(unique(.rankable(x))))

percent_rank <- function(x) (min_rank(x) - 1) / (sum(!is.na(x)) - 1)

cume_dist <- function(x) rank(x, "keep", ties.method = "max") / sum(!is.na(x))

# The buckets differ in size by at most one, and the larger come first.
ntile <- function(x = row_number(), n) {
  ranks <- row_number(x)
  size <- sum(!is.na(ranks))
  rep.int(seq_len(n), size %/% n + (seq_len(n) <= size %% n))[ranks]
}

cumall <- function(x) {
  verdicts <- rep.int(TRUE, length(x))
  verdicts[cumsum(is.na(x)) > 0L] <- NA
  replace(verdicts, cumsum(!is.na(x) & !x) > 0L, FALSE)
}

cumany <- function(x) !cumall(!x)

cummean <- function(x) cumsum(as.double(x)) / seq_along(x)
