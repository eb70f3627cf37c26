# Folding a vector with a function of two arguments.

# `step(state, index)` gives the next state. The result lists the last state, or all of them.
.fold <- function(x, init, step, backward, keeps_all) {
  indices <- if (backward) rev(seq_along(x)) else seq_along(x)
  if (missing(init)) {
    init <- x[[indices[[1L]]]]
    indices <- indices[-1L]
  }
  state <- init
  states <- list(state)
  for (index in indices) {
    value <- step(state, index)
    is_done <- inherits(value, "rlang_box_done")
    if (is_done && isTRUE(attr(value, "empty"))) break
    state <- if (is_done) unclass(value)[[1L]] else value
    states[length(states) + keeps_all] <- list(state)
    if (is_done) break
  }
  states
}

.check_start <- function(x, lacks_init) {
  if (lacks_init && length(x) == 0L) {
    abort("Must supply `.init` when `.x` is empty.", call = parent.frame())
  }
}

.binary_step <- function(.x, .f, .backward, ...) {
  fn <- as_mapper(.f, ...)
  function(out, index) {
    elt <- .x[[index]]
    if (.backward) forceAndCall(2L, fn, elt, out, ...) else forceAndCall(2L, fn, out, elt, ...)
  }
}

.ternary_step <- function(.x, .y, .f, .skipped, ...) {
  if (length(.y) != length(.x) - .skipped) {
    problem <- sprintf("`.y` must have length %d, not %d.", length(.x) - .skipped, length(.y))
    abort(problem, call = parent.frame())
  }
  .f <- as_mapper(.f, ...)
  function(out, i) forceAndCall(3L, .f, out, .x[[i]], .y[[i - .skipped]], ...)
}

reduce <- function(.x, .f, ..., .init, .dir = c("forward", "backward")) {
  backward <- arg_match(.dir) == "backward"
  .check_start(.x, missing(.init))
  .fold(.x, .init, .binary_step(.x, .f, backward, ...), backward, FALSE)[[1L]]
}

reduce2 <- function(.x, .y, .f, ..., .init) {
  .check_start(.x, missing(.init))
  step <- .ternary_step(.x, .y, .f, missing(.init), ...)
  .fold(.x, .init, step, FALSE, FALSE)[[1L]]
}

accumulate <- function(.x, .f, ..., .init, .dir = c("forward", "backward"), .simplify = NA,
                       .ptype = NULL) {
  backward <- arg_match(.dir) == "backward"
  if (missing(.init) && length(.x) == 0L) {
    return(list())
  }
  states <- .fold(.x, .init, .binary_step(.x, .f, backward, ...), backward, TRUE)
  if (!is.null(names(.x))) {
    labels <- c(if (!missing(.init)) ".init", if (backward) rev(names(.x)) else names(.x))
    names(states) <- labels[seq_along(states)]
  }
  .simplify_list(if (backward) rev(states) else states, .simplify, .ptype, "res")
}

accumulate2 <- function(.x, .y, .f, ..., .init, .simplify = NA, .ptype = NULL) {
  if (missing(.init) && length(.x) == 0L) {
    return(list())
  }
  step <- .ternary_step(.x, .y, .f, missing(.init), ...)
  .simplify_list(.fold(.x, .init, step, FALSE, TRUE), .simplify, .ptype, "res")
}
