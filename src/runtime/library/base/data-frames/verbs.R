subset <- function(x, ...) UseMethod("subset")

subset.default <- function(x, subset, ...) {
  if (!is.logical(subset)) stop("'subset' must be logical")
  x[subset & !is.na(subset)]
}

# In `select`, the name of a column stands for its position.
.selectedColumns <- function(code, labels, env) {
  eval(code, structure(as.list(seq_along(labels)), names = labels), env)
}

subset.matrix <- function(x, subset = TRUE, select, drop = FALSE, ...) {
  if (!is.logical(subset)) stop("'subset' must be logical")
  columns <- TRUE
  if (!missing(select)) columns <- .selectedColumns(substitute(select), colnames(x), parent.frame())
  x[subset & !is.na(subset), columns, drop = drop]
}

subset.data.frame <- function(x, subset, select, drop = FALSE, ...) {
  if (...length() > 0L) chkDots(...)
  rows <- rep(TRUE, nrow(x))
  if (!missing(subset)) rows <- eval(substitute(subset), x, parent.frame())
  if (!is.logical(rows)) stop("'subset' must be logical")
  columns <- rep(TRUE, length(x))
  if (!missing(select)) columns <- .selectedColumns(substitute(select), names(x), parent.frame())
  x[rows & !is.na(rows), columns, drop = drop]
}

transform <- function(`_data`, ...) UseMethod("transform")

transform.default <- function(`_data`, ...) {
  .withChanges(data.frame(`_data`, check.names = FALSE), substitute(list(...)), parent.frame())
}

transform.data.frame <- function(`_data`, ...) {
  .withChanges(`_data`, substitute(list(...)), parent.frame())
}

.withChanges <- function(data, code, env) {
  changes <- eval(code, data, env)
  isKnown <- (names(changes) %||% character(length(changes))) %in% names(data)
  if (any(isKnown)) data[names(changes)[isKnown]] <- changes[isKnown]
  if (all(isKnown)) data else do.call("data.frame", c(list(data), changes[!isKnown], check.names = FALSE))
}

within <- function(data, expr, ...) UseMethod("within")

within.data.frame <- function(data, expr, ...) {
  scope <- eval(quote(environment()), data, parent.frame())
  eval(substitute(expr), scope)
  results <- as.list(scope, all.names = TRUE)
  results <- results[!vapply(results, is.null, NA)]
  data[names(results)] <- results
  isDropped <- !names(data) %in% names(results)
  if (any(isDropped)) data[unique(names(data)[isDropped])] <- NULL
  data
}

within.list <- function(data, expr, keepAttrs = TRUE, ...) {
  scope <- eval(quote(environment()), data, parent.frame())
  eval(substitute(expr), scope)
  results <- as.list(scope, all.names = TRUE)
  if (!keepAttrs) return(results)
  data[names(results)] <- results
  data[setdiff(names(data), names(results))] <- NULL
  data
}

sort_by <- function(x, y, ...) UseMethod("sort_by")

sort_by.default <- function(x, y, ...) {
  x[do.call(order, c(unname(if (is.list(y)) y else list(y)), list(...)))]
}

sort_by.data.frame <- function(x, y, ...) {
  x[sort_by.default(seq_len(nrow(x)), .groupsIn(x, y), ...), , drop = FALSE]
}
