# Choosing and testing elements with a predicate.

keep <- function(.x, .p, ...) {
  chosen <- .whereIf(.x, .p, ...)
  .x[!is.na(chosen) & chosen]
}

discard <- function(.x, .p, ...) {
  chosen <- .whereIf(.x, .p, ...)
  .x[is.na(chosen) | !chosen]
}

compact <- function(.x, .p = identity) {
  .p <- as_mapper(.p)
  discard(.x, function(x) length(.p(x)) == 0L)
}

keep_at <- function(x, at) {
  x[.whereAt(x, at)]
}

discard_at <- function(x, at) {
  x[!.whereAt(x, at)]
}

# Whether `test` gives `wanted` for some element, or NA if that is unknown.
.gives <- function(x, test, wanted, call) {
  answer <- FALSE
  for (i in seq_along(x)) {
    answer <- answer || .checkPredicate(test(x[[i]]), ".p", call, allowNa = TRUE) == wanted
    if (isTRUE(answer)) break
  }
  answer
}

some <- function(.x, .p, ...) {
  .p <- as_mapper(.p, ...)
  .gives(.x, function(x) .p(x, ...), TRUE, environment())
}

every <- function(.x, .p, ...) {
  .p <- as_mapper(.p, ...)
  !.gives(.x, function(x) .p(x, ...), FALSE, environment())
}

none <- function(.x, .p, ...) {
  !some(.x, .p, ...)
}

has_element <- function(.x, .y) {
  some(.x, identical, .y)
}

.firstIndex <- function(x, test, backward, call) {
  for (i in if (backward) rev(seq_along(x)) else seq_along(x)) {
    if (.checkPredicate(test(x[[i]]), ".f", call)) {
      return(i)
    }
  }
  0L
}

detect_index <- function(.x, .f, ..., .dir = c("forward", "backward"), .right = NULL) {
  .f <- as_mapper(.f, ...)
  .firstIndex(.x, function(x) .f(x, ...), .right %||% (arg_match(.dir) == "backward"), environment())
}

detect <- function(.x, .f, ..., .dir = c("forward", "backward"), .right = NULL, .default = NULL) {
  .f <- as_mapper(.f, ...)
  backward <- .right %||% (arg_match(.dir) == "backward")
  index <- .firstIndex(.x, function(x) .f(x, ...), backward, environment())
  if (index == 0L) .default else .x[[index]]
}

head_while <- function(.x, .p, ...) {
  failure <- detect_index(.x, negate(.p), ...)
  if (failure == 0L) .x else .x[seq_len(failure - 1L)]
}

tail_while <- function(.x, .p, ...) {
  .x[seq_along(.x) > detect_index(.x, negate(.p), ..., .dir = "backward")]
}
