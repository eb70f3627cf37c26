mutate <- function(.data, ...) UseMethod("mutate")

mutate.data.frame <- function(.data, ..., .by = NULL, .keep = c("all", "used", "unused", "none"),
                              .before = NULL, .after = NULL) {
  .keep <- match.arg(.keep)
  tracksUse <- .keep %in% c("used", "unused")
  computed <- .mutateColumns(.data, enquos(...), enquo(.by), environment(), tracksUse)
  columns <- computed$columns
  added <- which(!names(columns) %in% names(.data))
  if (!quo_is_null(enquo(.before)) || !quo_is_null(enquo(.after))) {
    columns <- columns[.relocated(columns, added, enquo(.before), enquo(.after))]
  }
  if (.keep != "all") {
    isUsed <- names(columns) %in% computed$used
    isKept <- switch(.keep, used = isUsed, unused = !isUsed, none = FALSE)
    columns <- columns[isKept | names(columns) %in% c(computed$made, computed$keys)]
  }
  .withComputed(.data, columns, computed$made)
}

.withComputed <- function(data, columns, made) {
  result <- .withColumns(data, columns)
  vars <- group_vars(data)
  if (any(vars %in% made) || !all(vars %in% names(columns))) .regroup(result, data) else result
}

.mutateColumns <- function(data, quosures, by, call, tracksUse = FALSE) {
  mask <- .newMask(data, by, call)
  on.exit(.closeMask(mask))
  mask$locatesWarnings <- TRUE
  mask$tracksUse <- tracksUse
  fit <- function(value, size) {
    if (is.null(.checkVector(mask, value)) || .size(value) == size) return(value)
    if (.size(value) == 1L) return(.recycle(value, size))
    wanted <- if (size == 1L) "1" else paste(size, "or 1")
    detail <- sprintf("`%s` must be size %s, not %d.", mask$step$label, wanted, .size(value))
    .refuseResult(mask, x = detail)
  }
  inRowOrder <- identity
  if (mask$isGrouped) {
    places <- order(unlist(mask$rows))
    inRowOrder <- function(column) .slice(column, places)
  }
  made <- character()
  for (index in seq_along(quosures)) {
    if (quo_is_missing(quosures[[index]])) next
    quosure <- .preferringColumn(quosures[[index]], mask)
    values <- .evaluateGroups(mask, quosure, .argumentLabel(quosures, index), fit)
    made <- c(made, .storeResult(mask, quosures, index, values, inRowOrder))
  }
  made <- base::intersect(made, names(mask$columns))
  list(columns = mask$columns, made = made, keys = names(mask$keys), used = .usedColumns(mask))
}

# A column's bare name means the column, even if earlier code has assigned a variable of that name.
.preferringColumn <- function(quosure, mask) {
  isHidden <- quo_is_symbol(quosure, base::intersect(names(mask$scope), names(mask$columns)))
  if (isHidden) quo_set_expr(quosure, data_sym(quo_get_expr(quosure))) else quosure
}

transmute <- function(.data, ...) UseMethod("transmute")

transmute.data.frame <- function(.data, ...) {
  for (label in base::intersect(...names(), c(".keep", ".before", ".after"))) {
    abort(sprintf("The `%s` argument is not supported.", label))
  }
  computed <- .mutateColumns(.data, enquos(...), NULL, environment())
  kept <- c(base::setdiff(computed$keys, computed$made), computed$made)
  .withComputed(.data, computed$columns[kept], computed$made)
}
