# The wording of errors about types, sizes and the element at fault.

.typePhrase <- function(type) {
  switch(type,
    list = "a list",
    integer = "an integer vector",
    environment = "an environment",
    closure = "a function",
    builtin = ,
    special = "a primitive function",
    symbol = "a symbol",
    language = "a call",
    `NULL` = "`NULL`",
    paste("a", type, "vector")
  )
}

.describe <- function(x, value = FALSE) {
  if (is.object(x)) {
    return(sprintf("a <%s> object", paste(class(x), collapse = "/")))
  }
  if (!is.atomic(x) || length(x) != 1L) {
    return(.typePhrase(typeof(x)))
  }
  if (is.logical(x)) {
    sprintf("`%s`", x)
  } else if (is.character(x)) {
    if (value) sprintf("the string \"%s\"", x) else "a string"
  } else if (value) {
    paste("the number", x)
  } else {
    if (is.integer(x)) "an integer" else "a number"
  }
}

.typeLabel <- function(x) {
  sprintf("<%s>", if (is.object(x)) class(x)[[1L]] else typeof(x))
}

.checkList <- function(x, name, call = parent.frame()) {
  if (!is.list(x)) {
    abort(sprintf("`%s` must be a list, not %s.", name, .describe(x)), call = call)
  }
}

# `sizes` are named, are not 1, and are not all alike.
.stopRecycling <- function(sizes, call) {
  pair <- sizes[c(1L, which(sizes != sizes[[1L]])[[1L]])]
  sides <- sprintf("`%s` (size %d)", names(pair), pair)
  abort(
    sprintf("Can't recycle %s to match %s.", sides[[1L]], sides[[2L]]),
    class = c("vctrs_error_incompatible_size", "vctrs_error_incompatible", "vctrs_error"),
    call = call
  )
}

.stopAtIndex <- function(cause, index, names, call) {
  name <- if (!is.null(names) && nzchar(names[[index]])) names[[index]]
  abort(
    c(i = sprintf("In index: %d.", index), i = sprintf("With name: %s.", name)),
    class = "purrr_error_indexed", location = index, name = name, parent = cause, call = call
  )
}

.checkPredicate <- function(result, name, call, allowNa = FALSE) {
  if (!is.logical(result) || length(result) != 1L || (is.na(result) && !allowNa)) {
    problem <- "`%s()` must return a single `TRUE` or `FALSE`, not %s."
    abort(sprintf(problem, name, .describe(result)), call = call)
  }
  result
}
