# Verbs that choose and order rows.

filter <- function(.data, ..., .preserve = FALSE) UseMethod("filter")

filter.data.frame <- function(.data, ..., .by = NULL, .preserve = FALSE) {
  quosures <- enquos(...)
  .refuseNamedConditions(quosures)
  mask <- .newMask(.data, enquo(.by), environment())
  on.exit(.closeMask(mask))
  given <- which(!vapply(quosures, quo_is_missing, NA))
  steps <- lapply(given, function(index) .newStep(quosures[[index]], paste0("..", index)))
  # Unlike the other verbs, this one goes through all its arguments for a group before it starts on the next.
  values <- .inMask(mask, lapply(seq_along(mask$rows), function(group) {
    lapply(steps, .evaluateStep, mask = mask, group = group)
  }))
  asCondition <- function(value, size) .asCondition(mask, value, size)
  isKept <- TRUE
  for (index in seq_along(steps)) {
    verdicts <- .checkGroups(mask, steps[[index]], lapply(values, `[[`, index), asCondition)
    isKept <- isKept & unlist(verdicts, use.names = FALSE)
  }
  rows <- unlist(mask$rows)
  .keepRows(.data, sort(rows[isKept & !is.na(isKept) & length(rows) > 0L]), .preserve)
}

.asCondition <- function(mask, value, size) {
  if (is.data.frame(value)) value <- Reduce(`&`, value, TRUE)
  refuse <- function(...) .refuseResult(mask, x = sprintf(...))
  if (!length(value) %in% c(1L, size)) {
    refuse("Input `%s` must be of size %d or 1, not size %d.", mask$step$label, size, length(value))
  }
  if (!is.logical(value)) {
    refuse("Input `%s` must be a logical vector, not a %s.", mask$step$label, .typeName(value))
  }
  rep_len(value, size)
}

.refuseNamedConditions <- function(quosures) {
  for (index in which(names2(quosures) != "")) {
    if (is.logical(quo_get_expr(quosures[[index]]))) next
    abort(call = quote(filter()), c(
      "We detected a named input.",
      i = "This usually means that you've used `=` instead of `==`.",
      i = sprintf("Did you mean `%s == %s`?", names(quosures)[[index]], as_label(quosures[[index]]))
    ))
  }
}

arrange <- function(.data, ..., .by_group = FALSE) UseMethod("arrange")

arrange.data.frame <- function(.data, ..., .by_group = FALSE, .locale = NULL) {
  if (!is.null(.locale)) .unsupported("argument '.locale' of 'arrange'")
  quosures <- Filter(Negate(quo_is_missing), as.list(enquos(...)))
  names(quosures) <- sprintf("..%d", seq_along(quosures))
  computed <- .mutateColumns(ungroup(.data), quosures, NULL, environment())
  keys <- computed$columns[c(if (.by_group) group_vars(.data), computed$made)]
  if (length(keys) == 0L) .data else .keepRows(.data, .orderOf(keys))
}

desc <- function(x) if (is.data.frame(x)) .withColumns(x, lapply(x, desc)) else -xtfrm(x)

distinct <- function(.data, ..., .keep_all = FALSE) UseMethod("distinct")

distinct.data.frame <- function(.data, ..., .keep_all = FALSE) {
  keyed <- list(data = .data, vars = names(.data))
  if (...length() > 0L) keyed <- .withKeys(.data, enquos(...), quote(distinct()))
  data <- keyed$data
  vars <- base::intersect(names(data), c(group_vars(data), keyed$vars))
  rows <- which(!duplicated(.rowIds(.subset(data, vars), nrow(data))))
  .keepRows(if (.keep_all) data else .withColumns(data, .subset(data, vars)), rows)
}
