# Folding a vector with a function of two arguments.

# `step(state, index)` gives the next state. The result lists the last state, or all of them.
.fold <- function(x, init, step, backward, keepsAll) {
  indices <- if (backward) rev(seq_along(x)) else seq_along(x)
  if (missing(init)) {
    init <- x[[indices[[1L]]]]
    indices <- indices[-1L]
  }
  state <- init
  states <- list(state)
  for (index in indices) {
    value <- step(state, index)
    isDone <- inherits(value, "rlang_box_done")
    if (isDone && isTRUE(attr(value, "empty"))) break
    state <- if (isDone) unclass(value)[[1L]] else value
    states[length(states) + keepsAll] <- list(state)
    if (isDone) break
  }
  states
}

.checkStart <- function(x, lacksInit) {
  if (lacksInit && length(x) == 0L) {
    abort("Must supply `.init` when `.x` is empty.", call = parent.frame())
  }
}

.binaryStep <- function(.x, .f, .backward, ...) {
  fn <- as_mapper(.f, ...)
  function(out, index) {
    elt <- .x[[index]]
    if (.backward) forceAndCall(2L, fn, elt, out, ...) else forceAndCall(2L, fn, out, elt, ...)
  }
}

.ternaryStep <- function(.x, .y, .f, .skipped, ...) {
  if (length(.y) != length(.x) - .skipped) {
    problem <- sprintf("`.y` must have length %d, not %d.", length(.x) - .skipped, length(.y))
    abort(problem, call = parent.frame())
  }
  .f <- as_mapper(.f, ...)
  function(out, i) forceAndCall(3L, .f, out, .x[[i]], .y[[i - .skipped]], ...)
}

reduce <- function(.x, .f, ..., .init, .dir = c("forward", "backward")) {
  backward <- arg_match(.dir) == "backward"
  .checkStart(.x, missing(.init))
  .fold(.x, .init, .binaryStep(.x, .f, backward, ...), backward, FALSE)[[1L]]
}

reduce2 <- function(.x, .y, .f, ..., .init) {
  .checkStart(.x, missing(.init))
  step <- .ternaryStep(.x, .y, .f, missing(.init), ...)
  .fold(.x, .init, step, FALSE, FALSE)[[1L]]
}

accumulate <- function(.x, .f, ..., .init, .dir = c("forward", "backward"), .simplify = NA,
                       .ptype = NULL) {
  backward <- arg_match(.dir) == "backward"
  if (missing(.init) && length(.x) == 0L) {
    return(list())
  }
  states <- .fold(.x, .init, .binaryStep(.x, .f, backward, ...), backward, TRUE)
  if (!is.null(names(.x))) {
    labels <- c(if (!missing(.init)) ".init", if (backward) rev(names(.x)) else names(.x))
    names(states) <- labels[seq_along(states)]
  }
  .simplifyList(if (backward) rev(states) else states, .simplify, .ptype, "res")
}

accumulate2 <- function(.x, .y, .f, ..., .init, .simplify = NA, .ptype = NULL) {
  if (missing(.init) && length(.x) == 0L) {
    return(list())
  }
  step <- .ternaryStep(.x, .y, .f, missing(.init), ...)
  .simplifyList(.fold(.x, .init, step, FALSE, TRUE), .simplify, .ptype, "res")
}
