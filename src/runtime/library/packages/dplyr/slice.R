# Verbs that choose rows by their position in each group.

slice <- function(.data, ..., .preserve = FALSE) UseMethod("slice")

slice.data.frame <- function(.data, ..., .by = NULL, .preserve = FALSE) {
  if (...length() == 0L) return(.data)
  refuse <- function(text) {
    abort(c("Problem while computing indices.", x = text), call = quote(slice()))
  }
  positions <- Filter(Negate(quo_is_missing), unname(as.list(enquos(...))))
  .sliceGroups(.data, quo(c(!!!positions)), enquo(.by), environment(), function(at, size) {
    if (is.null(at)) return(integer())
    if (!is.numeric(at)) refuse(sprintf("Invalid result of type <%s>.", .typeName(at)))
    at <- at[!is.na(at) & abs(at) <= size]
    if (any(at < 0) && any(at > 0)) refuse("Indices must be all positive or all negative.")
    at
  }, .preserve)
}

# `choose(value, size)` gives the positions within a group, from the value of `quosure` there.
.sliceGroups <- function(data, quosure, by, call, choose, preserve = FALSE) {
  mask <- .newMask(data, by, call)
  on.exit(.closeMask(mask))
  chosen <- .evaluateGroups(mask, quosure, "..1", function(value, size) {
    mask$rows[[mask$group]][choose(value, size)]
  })
  .keepRows(data, unlist(chosen), preserve)
}

# A function from the size of a group to the number of rows wanted of it.
.sliceCount <- function(n, prop, ..., canExceed = FALSE) {
  call <- parent.frame()
  if (...length() > 0L) {
    meant <- sprintf("Did you mean `%s(n = %s)`?", call_name(error_call(call)), as_label(enexprs(...)[[1L]]))
    abort(c("`n` must be explicitly named.", i = meant), call = call)
  }
  if (!missing(n) && !missing(prop)) abort("Must supply `n` or `prop`, but not both.", call = call)
  isShare <- !missing(prop)
  amount <- if (isShare) prop else if (missing(n)) 1L else n
  if (!is.numeric(amount) || length(amount) != 1L || is.na(amount)) {
    abort(sprintf("`%s` must be a single number.", if (isShare) "prop" else "n"), call = call)
  }
  function(size) {
    count <- trunc(if (isShare) amount * size else amount)
    if (amount < 0) max(size + count, 0) else if (canExceed) count else min(count, size)
  }
}

slice_head <- function(.data, ..., n, prop, by = NULL) UseMethod("slice_head")

slice_head.data.frame <- function(.data, ..., n, prop, by = NULL) {
  count <- .sliceCount(n, prop, ...)
  .sliceGroups(.data, quo(NULL), enquo(by), environment(), function(value, size) {
    seq_len(count(size))
  })
}

slice_tail <- function(.data, ..., n, prop, by = NULL) UseMethod("slice_tail")

slice_tail.data.frame <- function(.data, ..., n, prop, by = NULL) {
  count <- .sliceCount(n, prop, ...)
  .sliceGroups(.data, quo(NULL), enquo(by), environment(), function(value, size) {
    seq_len(count(size)) + size - count(size)
  })
}

.lowest <- function(values, count, withTies) {
  if (withTies) count <- sum(min_rank(values) <= count, na.rm = TRUE)
  .orderOf(list(values))[seq_len(count)]
}

slice_min <- function(.data, order_by, ..., n, prop, by = NULL, with_ties = TRUE) UseMethod("slice_min")

slice_min.data.frame <- function(.data, order_by, ..., n, prop, by = NULL, with_ties = TRUE, na_rm = NULL) {
  .refuseGiven("slice_min", na_rm = !is.null(na_rm))
  if (missing(order_by)) abort("`order_by` is absent but must be supplied.")
  count <- .sliceCount(n, prop, ...)
  .sliceGroups(.data, enquo(order_by), enquo(by), environment(), function(values, size) {
    .lowest(values, count(size), with_ties)
  })
}

slice_max <- function(.data, order_by, ..., n, prop, by = NULL, with_ties = TRUE) UseMethod("slice_max")

slice_max.data.frame <- function(.data, order_by, ..., n, prop, by = NULL, with_ties = TRUE, na_rm = NULL) {
  .refuseGiven("slice_max", na_rm = !is.null(na_rm))
  if (missing(order_by)) abort("`order_by` is absent but must be supplied.")
  count <- .sliceCount(n, prop, ...)
  .sliceGroups(.data, enquo(order_by), enquo(by), environment(), function(values, size) {
    .lowest(desc(values), count(size), with_ties)
  })
}

slice_sample <- function(.data, ..., n, prop, by = NULL, weight_by = NULL, replace = FALSE) {
  UseMethod("slice_sample")
}

slice_sample.data.frame <- function(.data, ..., n, prop, by = NULL, weight_by = NULL, replace = FALSE) {
  count <- .sliceCount(n, prop, ..., canExceed = replace)
  .sliceGroups(.data, enquo(weight_by), enquo(by), environment(), function(weights, size) {
    sample.int(size, count(size), replace, weights)
  })
}

sample_n <- function(tbl, size, replace = FALSE, weight = NULL) {
  slice(tbl, sample.int(n(), !!enquo(size), !!replace, !!enquo(weight)))
}

sample_frac <- function(tbl, size = 1, replace = FALSE, weight = NULL) {
  slice(tbl, sample.int(n(), round(n() * !!enquo(size)), !!replace, !!enquo(weight)))
}

.isAmongTop <- function(weights, count) {
  min_rank(if (count > 0) desc(weights) else weights) <= abs(count)
}

top_n <- function(x, n, wt) {
  weight <- enquo(wt)
  if (quo_is_missing(weight)) {
    weight <- sym(names(x)[[length(x)]])
    inform(paste("Selecting by", as.character(weight)))
  }
  filter(x, .isAmongTop(!!weight, !!enquo(n)))
}

top_frac <- function(x, n, wt) top_n(x, !!enquo(n) * dplyr::n(), !!enquo(wt))
