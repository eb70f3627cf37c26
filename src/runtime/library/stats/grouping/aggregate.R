aggregate <- function(x, ...) UseMethod("aggregate")

aggregate.default <- function(x, ...) {
  if (is.ts(x)) aggregate.ts(x, ...) else aggregate.data.frame(as.data.frame(x), ...)
}

aggregate.data.frame <- function(x, by, FUN, ..., simplify = TRUE, drop = TRUE) {
  if (!is.data.frame(x)) x <- as.data.frame(x)
  FUN <- match.fun(FUN)
  if (inherits(by, "formula")) return(aggregate.formula(by, x, FUN, ...))
  if (nrow(x) == 0L) stop("no rows to aggregate")
  if (ncol(x) == 0L) x <- data.frame(x = rep(1, nrow(x)))
  if (!is.list(by)) stop("'by' must be a list")
  if (any(lengths(by) != nrow(x))) stop("arguments must have same length")
  labels <- names(by) %||% character(length(by))
  labels[labels == ""] <- paste0("Group.", which(labels == ""))
  groups <- .rowGroups(unname(as.list(by)), nrow(x), drop)
  summaries <- lapply(x, function(column) {
    columns <- if (is.matrix(column)) as.data.frame(column) else list(column)
    lapply(columns, function(values) {
      results <- lapply(X = unname(split(values, groups$factor)), FUN = FUN, ...)
      if (simplify) results <- .simplifySummaries(results)
      if (is.matrix(results)) results[groups$rows, , drop = FALSE] else results[groups$rows]
    })
  })
  for (name in names(x)) names(summaries[[name]]) <- names(summaries[[name]]) %||% name
  columns <- c(setNames(groups$keys, labels), do.call(c, unname(summaries)))
  structure(columns, row.names = .set_row_names(length(groups$rows)), class = "data.frame")
}

# Groups rows by their keys, the first varying fastest. `rows` has the group of each row of the result.
.rowGroups <- function(keys, count, drop) {
  cells <- rep(1L, count)
  size <- 1
  for (f in lapply(keys, as.factor)) {
    # Renumbering keeps the codes exact, however many combinations there could be.
    if (drop && size > count) {
      cells <- .denseCodes(cells, size)$codes
      size <- as.double(count)
    }
    cells <- if (size == 1) as.integer(f) else cells + size * (as.integer(f) - 1L)
    size <- size * nlevels(f)
  }
  dense <- .denseCodes(cells, size)
  codes <- dense$codes
  filled <- dense$values
  if (drop) {
    rows <- seq_along(filled)
    firsts <- match(rows, codes)
    keys <- lapply(keys, function(key) unname(key[firsts]))
  } else {
    keys <- lapply(keys, function(key) if (is.factor(key)) .allLevels(key) else sort(unique(key)))
    keys <- as.list(expand.grid(keys, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE))
    rows <- match(seq_along(keys[[1L]]), filled)
  }
  list(factor = .newFactor(codes, as.character(seq_along(filled))), keys = keys, rows = rows)
}

.allLevels <- function(f) factor(levels(f), levels(f), ordered = is.ordered(f))

# The distinct `values` among whole numbers up to `size`, and the `codes` that rank each number among them.
.denseCodes <- function(numbers, size) {
  if (size > 4 * length(numbers)) {
    values <- sort(unique(numbers))
    return(list(values = values, codes = match(numbers, values)))
  }
  numbers <- as.integer(numbers)
  isPresent <- tabulate(numbers, size) > 0L
  list(values = which(isPresent), codes = cumsum(isPresent)[numbers])
}

.simplifySummaries <- function(results) {
  size <- unique(lengths(results))
  if (length(size) != 1L || size == 0L) return(results)
  first <- results[[1L]]
  if (size == 1L && is.object(first) && is.atomic(first)) return(unname(do.call(c, results)))
  values <- unlist(results, recursive = FALSE, use.names = FALSE)
  if (size == 1L) return(values)
  labels <- if (!is.null(names(first))) list(NULL, names(first))
  matrix(values, ncol = size, byrow = TRUE, dimnames = labels)
}

aggregate.formula <- function(x, data, FUN, ..., subset, na.action = na.omit) {
  FUN <- match.fun(FUN)
  if (length(x) != 3L) stop("argument 'x' must have both left and right hand sides")
  data <- if (!missing(data)) if (is.matrix(data)) as.data.frame(data) else data
  if (identical(x[[2L]], quote(.))) {
    x[[2L]] <- as.call(c(quote(cbind), lapply(setdiff(names(data), all.vars(x[[3L]])), as.name)))
  }
  rows <- if (!missing(subset)) substitute(subset)
  frame <- eval(bquote(model.frame(x, data, subset = .(rows), na.action = na.action)))
  values <- if (is.matrix(frame[[1L]])) as.data.frame(frame[[1L]]) else frame[1L]
  aggregate.data.frame(values, frame[-1L], FUN = FUN, ...)
}

ave <- function(x, ..., FUN = mean) {
  if (...length() == 0L) {
    x[] <- FUN(x)
    return(x)
  }
  groups <- if (...length() == 1L && !is.list(..1)) as.factor(..1) else interaction(...)
  results <- lapply(split(x, groups), FUN)
  split(x, groups) <- results
  x
}
