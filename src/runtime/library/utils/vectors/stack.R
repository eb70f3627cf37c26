stack <- function(x, ...) UseMethod("stack")

stack.data.frame <- function(x, select, drop = FALSE, ...) {
  if (!missing(select)) {
    x <- x[eval(substitute(select), as.list(structure(seq_along(x), names = names(x))), parent.frame())]
  }
  stack.default(x, drop = drop)
}

stack.default <- function(x, drop = FALSE, ...) {
  parts <- Filter(is.vector, as.list(x))
  .insist(length(parts) > 0L, "at least one vector element is required")
  if (length(parts) < length(as.list(x))) warning("non-vector elements will be ignored")
  origins <- rep(names(parts), lengths(parts))
  groups <- unique(if (drop) origins else names(parts))
  data.frame(values = unlist(unname(parts)), ind = factor(origins, groups))
}

unstack <- function(x, ...) UseMethod("unstack")

unstack.data.frame <- function(x, form = stats::formula(x), ...) unstack.default(x, form)

unstack.default <- function(x, form, ...) {
  form <- stats::as.formula(form)
  if (length(form) < 3L) stop("'form' must be a two-sided formula")
  parts <- split(eval(form[[2L]], x, environment(form)), eval(form[[3L]], x, environment(form)))
  if (length(parts) > 1L && length(unique(lengths(parts))) > 1L) parts else as.data.frame(parts)
}
