# Mapping that keeps the type and attributes of its input.

.putBack <- function(x, chosen, values) {
  if (is.null(x)) {
    return(NULL)
  }
  x[chosen] <- if (is.list(x)) values else .simplifyList(values, TRUE, x[0L], "<list>")
  x
}

modify <- function(.x, .f, ...) {
  .putBack(.x, seq_along(.x), map(.x, .f, ...))
}

modify2 <- function(.x, .y, .f, ...) {
  values <- map2(.x, .y, .f, ...)
  .putBack(.x, seq_along(values), values)
}

imodify <- function(.x, .f, ...) {
  modify2(.x, .indices(.x), .f, ...)
}

modify_if <- function(.x, .p, .f, ..., .else = NULL) {
  chosen <- .whereIf(.x, .p)
  .x <- .putBack(.x, chosen, map(.x[chosen], .f, ...))
  if (is.null(.else)) .x else .putBack(.x, !chosen, map(.x[!chosen], .else, ...))
}

modify_at <- function(.x, .at, .f, ...) {
  modify_if(.x, .whereAt(.x, .at), .f, ...)
}

modify_tree <- function(x, ..., leaf = identity, is_node = NULL, pre = identity, post = identity) {
  check_dots_empty0(...)
  is_node <- .nodeTest(is_node)
  leaf <- as_function(leaf)
  pre <- as_function(pre)
  post <- as_function(post)
  visit <- function(x) if (is_node(x)) post(modify(pre(x), visit)) else leaf(x)
  visit(x)
}

# Sets the elements that `changes` names, or else the first ones, to `combine(old, new)`.
.updateList <- function(x, changes, combine, is_node) {
  keys <- .indices(changes)
  if (is.character(keys) && !all(nzchar(keys))) {
    abort("`...` arguments must be either all named or all unnamed.", call = parent.frame())
  }
  removed <- map_lgl(changes, inherits, "rlang_zap")
  for (i in which(!removed)) {
    old <- pluck(x, keys[[i]])
    new <- changes[[i]]
    nested <- is_node(old) && is_node(new)
    x[keys[[i]]] <- list(if (nested) .updateList(old, new, combine, is_node) else combine(old, new))
  }
  x[keys[removed]] <- NULL
  x
}

# An assignment replaces whole elements, so it never asks what is a node.
list_assign <- function(.x, ..., .is_node = NULL) {
  .updateList(.x, list2(...), function(old, new) new, function(x) FALSE)
}

list_modify <- function(.x, ..., .is_node = NULL) {
  .updateList(.x, list2(...), function(old, new) new, .nodeTest(.is_node))
}

list_merge <- function(.x, ..., .is_node = NULL) {
  .updateList(.x, list2(...), c, .nodeTest(.is_node))
}
