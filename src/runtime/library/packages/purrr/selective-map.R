# Mapping over some elements only, or at some depth.

.whereIf <- function(.x, .p, ..., .call = parent.frame()) {
  if (is.logical(.p)) {
    stopifnot(length(.p) == length(.x))
    return(.p)
  }
  .p <- as_mapper(.p, ...)
  .map("logical", .x, function(...) .checkPredicate(.p(...), ".p", NULL), ..., .call = .call)
}

.whereAt <- function(x, at, call = parent.frame()) {
  if (is.function(at) || inherits(at, "formula")) {
    at <- as_function(at)(names(x))
  }
  if (is.character(at)) {
    return((names(x) %||% character(length(x))) %in% at)
  }
  if (!is.numeric(at) && !is.logical(at)) {
    problem <- "`at` must be a numeric vector, character vector, or function, not %s."
    abort(sprintf(problem, .describe(at)), call = call)
  }
  seq_along(x) %in% seq_along(x)[at]
}

map_if <- function(.x, .p, .f, ..., .else = NULL) {
  chosen <- .whereIf(.x, .p)
  results <- map(.x, identity)
  results[chosen] <- map(.x[chosen], .f, ...)
  if (!is.null(.else)) {
    results[!chosen] <- map(.x[!chosen], .else, ...)
  }
  results
}

map_at <- function(.x, .at, .f, ..., .progress = FALSE) {
  chosen <- .whereAt(.x, .at)
  results <- map(.x, identity)
  results[chosen] <- map(.x[chosen], .f, ..., .progress = .progress)
  results
}

.isBareNode <- function(x) {
  is.list(x) && (!is.object(x) || inherits(x, "list"))
}

.nodeTest <- function(is_node) {
  if (is.null(is_node)) .isBareNode else as_function(is_node)
}

.atDepth <- function(mapper, x, depth, f, ragged, is_node, call) {
  force(ragged)
  is_node <- .nodeTest(is_node)
  descend <- function(x, depth) {
    if (depth == 0) {
      return(if (identical(mapper, map)) f(x) else replace(x, TRUE, f(x)))
    }
    if (depth == 1) {
      return(mapper(x, f))
    }
    if (is_node(x)) {
      return(mapper(x, descend, depth - 1L))
    }
    if (ragged) mapper(x, f) else abort("List not deep enough", call = call)
  }
  descend(x, if (depth < 0) pluck_depth(x, is_node) + depth else depth)
}

map_depth <- function(.x, .depth, .f, ..., .ragged = .depth < 0, .is_node = NULL) {
  .f <- as_mapper(.f, ...)
  .atDepth(map, .x, .depth, function(x) .f(x, ...), .ragged, .is_node, environment())
}

modify_depth <- function(.x, .depth, .f, ..., .ragged = .depth < 0, .is_node = NULL) {
  .f <- as_mapper(.f, ...)
  .atDepth(modify, .x, .depth, function(x) .f(x, ...), .ragged, .is_node, environment())
}

.spliceMapped <- function(x, chosen, f, otherwise) {
  pieces <- lapply(seq_along(x), function(i) {
    piece <- if (chosen[[i]]) f(x[i]) else otherwise(x[i])
    .checkList(piece, ".f(.x)", NULL)
    as.list(piece)
  })
  results <- do.call(c, c(list(list()), pieces))
  if (is.data.frame(x)) .dataFrameLike(results, x) else results
}

lmap <- function(.x, .f, ...) {
  lmap_if(.x, rep(TRUE, length(.x)), .f, ...)
}

lmap_if <- function(.x, .p, .f, ..., .else = NULL) {
  .f <- as_function(.f)
  otherwise <- if (is.null(.else)) identity else function(x) as_function(.else)(x, ...)
  .spliceMapped(.x, .whereIf(.x, .p), function(x) .f(x, ...), otherwise)
}

lmap_at <- function(.x, .at, .f, ...) {
  lmap_if(.x, .whereAt(.x, .at), .f, ...)
}
