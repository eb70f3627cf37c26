# For the rows of two sets of key columns, numbers that are equal where the keys are.
.matchKeys <- function(xKeys, yKeys, xSize = .size(xKeys[[1L]]), ySize = .size(yKeys[[1L]])) {
  stacked <- lapply(seq_along(xKeys), function(index) {
    .combine(list(xKeys[[index]], yKeys[[index]]), function(pieces, ...) {
      labels <- paste0(c("`x$", "`y$"), c(names(xKeys)[[index]], names(yKeys)[[index]]), "`")
      types <- sprintf("%s is of type <%s>>.", labels, vapply(pieces, .typeName, ""))
      problem <- sprintf("Can't join on %s x %s because of incompatible types.", labels[1], labels[2])
      abort(c(problem, i = types[[1L]], i = types[[2L]]), call = NULL)
    })
  })
  ids <- .rowIds(stacked, xSize + ySize)
  list(x = ids[seq_len(xSize)], y = ids[xSize + seq_len(ySize)], stacked = stacked)
}

join_by <- function(...) {
  pairs <- lapply(enexprs(...), function(code) {
    if (is.call(code) && !is_call(code, "==")) .unsupported("a join on anything but equality")
    vapply(if (is.call(code)) as.list(code)[-1L] else list(code, code), as_string, "")
  })
  list(x = unname(vapply(pairs, `[[`, "", 1L)), y = unname(vapply(pairs, `[[`, "", 2L)))
}

.joinColumns <- function(x, y, by, call) {
  if (is.null(by)) {
    by <- base::intersect(names(x), names(y))
    if (length(by) == 0L) {
      abort(call = call, c(
        "`by` must be supplied when `x` and `y` have no common variables.",
        i = "use by = character()` to perform a cross-join."
      ))
    }
    inform(paste("Joining, by =", deparse1(by)))
  }
  if (!is.list(by)) by <- list(x = ifelse(names2(by) == "", by, names2(by)), y = unname(by))
  absent <- c(base::setdiff(by$x, names(x)), base::setdiff(by$y, names(y)))
  if (length(absent) > 0L) {
    detail <- sprintf("Problem with `%s`.", absent[[1L]])
    abort(c("Join columns must be present in data.", x = detail), call = call)
  }
  lapply(by, as.character)
}

.joinIds <- function(x, y, by, naMatches) {
  ids <- .matchKeys(.subset(x, by$x), .subset(y, by$y), nrow(x), nrow(y))
  if (match.arg(naMatches, c("na", "never")) == "never") {
    ids$y[Reduce(`|`, lapply(.subset(y, by$y), is.na), FALSE)] <- NA
  }
  ids
}

# The rows of x in their order, each with its partners, and then the rows of y that have none.
.joinRows <- function(ids, keepsX, keepsY, multiple) {
  yIds <- ids$y
  multiple <- arg_match0(multiple, c("all", "any", "first", "last"))
  if (multiple != "all") yIds[duplicated(yIds, fromLast = multiple == "last")] <- NA
  counts <- tabulate(yIds, max(ids$x, yIds, 0L, na.rm = TRUE))
  firsts <- (cumsum(counts) - counts + 1L)[ids$x]
  partners <- counts[ids$x]
  repeats <- if (keepsX) pmax(partners, 1L) else partners
  x <- rep.int(seq_along(repeats), repeats)
  y <- order(yIds, na.last = NA)[sequence(repeats, firsts)]
  y[partners[x] == 0L] <- NA
  lone <- if (keepsY) which(!ids$y %in% ids$x)
  list(x = c(x, rep(NA_integer_, length(lone))), y = c(y, lone))
}

.checkRelationship <- function(rows, relationship, call) {
  isPaired <- !is.na(rows$x) & !is.na(rows$y)
  check <- function(own, other) {
    if (!anyDuplicated(rows[[own]][isPaired])) return()
    abort(sprintf("Each row in `%s` must match at most 1 row in `%s`.", own, other), call = call)
  }
  if (endsWith(relationship, "to-one")) check("x", "y")
  if (startsWith(relationship, "one-to")) check("y", "x")
}

.join <- function(x, y, by, suffix, keep, keepsX, keepsY, na_matches, multiple, relationship) {
  call <- parent.frame()
  by <- .joinColumns(x, y, by, call)
  ids <- .joinIds(x, y, by, na_matches)
  rows <- .joinRows(ids, keepsX, keepsY, multiple)
  if (!is.null(relationship)) .checkRelationship(rows, relationship, call)
  left <- lapply(.columns(x), .slice, rows$x)
  right <- lapply(.columns(y), .slice, rows$y)
  merged <- character()
  if (!isTRUE(keep)) {
    merged <- by$x
    left[merged] <- lapply(ids$stacked, .slice, ifelse(is.na(rows$x), nrow(x) + rows$y, rows$x))
    right <- right[!names(right) %in% by$y]
  }
  leftNames <- .withSuffix(names(left), base::setdiff(names(right), merged), suffix[[1L]])
  names(right) <- .withSuffix(names(right), names(left), suffix[[2L]])
  names(left) <- leftNames
  .regroup(.withColumns(x, c(left, right), .set_row_names(length(rows$x))), x)
}

.withSuffix <- function(labels, others, suffix) {
  if (suffix == "") return(labels)
  for (index in which(labels %in% others)) {
    while (labels[[index]] %in% c(others, labels[-index])) {
      labels[[index]] <- paste0(labels[[index]], suffix)
    }
  }
  labels
}
