# The verbs that join two tables.

.joiner <- function(keepsX, keepsY) {
  function(x, y, by = NULL, copy = FALSE, suffix = c(".x", ".y"), ..., keep = FALSE, na_matches = "na",
           multiple = "all", unmatched = "drop", relationship = NULL) {
    .refuseGiven("join", `...` = ...length() > 0L, unmatched = unmatched != "drop")
    .join(x, .asPartner(y, copy), by, suffix, keep, keepsX, keepsY, na_matches, multiple, relationship)
  }
}

inner_join <- function(x, y, by = NULL, copy = FALSE, suffix = c(".x", ".y"), ..., keep = FALSE) {
  UseMethod("inner_join")
}

inner_join.data.frame <- .joiner(keepsX = FALSE, keepsY = FALSE)

left_join <- function(x, y, by = NULL, copy = FALSE, suffix = c(".x", ".y"), ..., keep = FALSE) {
  UseMethod("left_join")
}

left_join.data.frame <- .joiner(keepsX = TRUE, keepsY = FALSE)

right_join <- function(x, y, by = NULL, copy = FALSE, suffix = c(".x", ".y"), ..., keep = FALSE) {
  UseMethod("right_join")
}

right_join.data.frame <- .joiner(keepsX = FALSE, keepsY = TRUE)

full_join <- function(x, y, by = NULL, copy = FALSE, suffix = c(".x", ".y"), ..., keep = FALSE) {
  UseMethod("full_join")
}

full_join.data.frame <- .joiner(keepsX = TRUE, keepsY = TRUE)

cross_join <- function(x, y, suffix = c(".x", ".y")) inner_join(x, y, character(), suffix = suffix)

semi_join <- function(x, y, by = NULL, copy = FALSE, ...) UseMethod("semi_join")

semi_join.data.frame <- function(x, y, by = NULL, copy = FALSE, na_matches = "na") {
  .keepRows(x, which(.hasPartner(x, .asPartner(y, copy), by, na_matches)))
}

anti_join <- function(x, y, by = NULL, copy = FALSE, ...) UseMethod("anti_join")

anti_join.data.frame <- function(x, y, by = NULL, copy = FALSE, na_matches = "na") {
  .keepRows(x, which(!.hasPartner(x, .asPartner(y, copy), by, na_matches)))
}

.hasPartner <- function(x, y, by, naMatches, call = parent.frame()) {
  ids <- .joinIds(x, y, .joinColumns(x, y, by, call), naMatches)
  ids$x %in% ids$y
}

nest_join <- function(x, y, by = NULL, copy = FALSE, keep = FALSE, name = NULL) {
  name <- name %||% as_label(enexpr(y))
  y <- .asPartner(y, copy)
  by <- .joinColumns(x, y, by, environment())
  ids <- .joinIds(x, y, by, "na")
  partners <- .rowsOfIds(ids$y, max(ids$x, ids$y, 0L))[ids$x]
  x[[name]] <- lapply(partners, .sliceFrame, x = as_tibble(y)[keep | !names(y) %in% by$y])
  x
}

.asPartner <- function(y, copy) {
  if (is.data.frame(y) || copy) return(if (is.data.frame(y)) y else as.data.frame(y))
  abort(c("`x` and `y` must share the same src.", i = "set `copy` = TRUE (may be slow)."), call = NULL)
}
