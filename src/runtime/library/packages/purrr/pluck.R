# Reaching into nested structures.

# `absent` is called with the reason if there is no such element.
.pluckOne <- function(x, index, level, absent) {
  if (is.function(index)) {
    return(index(x))
  }
  if (length(index) != 1L) {
    abort(sprintf("Index %d must have length 1, not %d.", level, length(index)), call = NULL)
  }
  if (!is.character(index) && !is.numeric(index)) {
    problem <- "Index %d must be a character or numeric vector, not %s."
    abort(sprintf(problem, level, .typePhrase(typeof(index))), call = NULL)
  }
  if (is.null(x)) {
    absent(sprintf("Can't pluck from NULL at level %d.", level))
  } else if (is.environment(x)) {
    get0(index, x, inherits = FALSE) %||% absent(sprintf("Can't find object `%s` in environment.", index))
  } else if (isS4(x)) {
    attr(x, index, exact = TRUE) %||% absent(sprintf("Can't find slot `%s`.", index))
  } else if (is.character(index)) {
    .pluckName(x, index, level, absent)
  } else {
    .pluckPosition(x, index, level, absent)
  }
}

.pluckName <- function(x, name, level, absent) {
  if (is.null(names(x))) {
    problem <- "Index %d is attempting to pluck from an unnamed vector using a string name."
    return(absent(sprintf(problem, level)))
  }
  position <- match(name, names(x), incomparables = c("", NA))
  if (is.na(position)) absent(sprintf("Can't find name `%s` in vector.", name)) else x[[position]]
}

.pluckPosition <- function(x, index, level, absent) {
  position <- if (isTRUE(index < 0)) length(x) + index + 1L else index
  if (isTRUE(position >= 1 && position <= length(x))) {
    return(x[[position]])
  }
  problem <- "Index %d exceeds the length of plucked object (%s > %d)."
  absent(sprintf(problem, level, index, length(x)))
}

.follow <- function(x, path, strict, call = parent.frame()) {
  absent <- function(reason) if (strict) abort(reason, call = call)
  for (level in seq_along(path)) {
    x <- .pluckOne(x, path[[level]], level, absent)
  }
  x
}

pluck <- function(.x, ..., .default = NULL) {
  if (!is.null(...names())) check_dots_unnamed()
  .follow(.x, list2(...), strict = FALSE) %||% .default
}

chuck <- function(.x, ...) {
  .follow(.x, list2(...), strict = TRUE)
}

pluck_exists <- function(.x, ...) {
  !is.null(pluck(.x, ...))
}

`pluck<-` <- function(.x, ..., value) {
  assign_in(.x, list2(...), value)
}

assign_in <- function(x, where, value) {
  if (length(where) == 0L) {
    abort("`where` must contain at least one element.")
  }
  key <- where[[1L]]
  if (length(where) > 1L) {
    value <- assign_in(pluck(x, key) %||% list(), where[-1L], value)
  }
  if (inherits(value, "rlang_zap")) {
    x[[key]] <- NULL
  } else if (is.null(value) && is.list(x)) {
    x[key] <- list(NULL)
  } else {
    x[[key]] <- value
  }
  x
}

modify_in <- function(.x, .where, .f, ...) {
  .f <- as_function(.f)
  assign_in(.x, .where, .f(.follow(.x, as.list(.where), strict = FALSE), ...))
}

attr_getter <- function(attr) {
  force(attr)
  function(x) base::attr(x, attr, exact = TRUE)
}

pluck_depth <- function(x, is_node = NULL) {
  is_node <- if (is.null(is_node)) function(x) is.list(x) || is.expression(x) else as_function(is_node)
  if (is_node(x)) {
    1L + max(0L, map_int(x, pluck_depth, is_node))
  } else {
    as.integer(is.atomic(x) && !is.null(x))
  }
}

vec_depth <- function(x) {
  pluck_depth(x)
}
