# Verbs that choose, rename and move columns.

.keepColumns <- function(data, positions) {
  result <- .withColumns(data, structure(.subset(data, positions), names = names(positions)))
  vars <- group_vars(data)
  renamed <- names(positions)[match(match(vars, names(data)), positions)]
  if (length(vars) == 0L || identical(renamed, vars)) result else .regroup(result, data, renamed)
}

.checkUnique <- function(positions, call) {
  if (anyDuplicated(names(positions))) abort(.duplicatesText(names(positions)), call = call)
  positions
}

.allColumns <- function(data) structure(seq_along(data), names = names(data))

select <- function(.data, ...) UseMethod("select")

select.data.frame <- function(.data, ...) {
  chosen <- .checkUnique(.select(.data, enquos(...), environment()), environment())
  absent <- base::setdiff(group_vars(.data), c(names(.data)[chosen], names(chosen)))
  if (length(absent) > 0L) {
    inform(paste("Adding missing grouping variables:", toString(sprintf("`%s`", absent))))
  }
  .keepColumns(.data, c(.allColumns(.data)[absent], chosen))
}

.renameColumns <- function(data, positions, labels, call) {
  all <- .allColumns(data)
  names(all)[positions] <- labels
  .keepColumns(data, .checkUnique(all, call))
}

rename <- function(.data, ...) UseMethod("rename")

rename.data.frame <- function(.data, ...) {
  quosures <- enquos(...)
  isBare <- vapply(quosures, function(quosure) is.symbol(quo_get_expr(quosure)), NA)
  chosen <- .select(.data, quosures, environment(), "rename")
  if (any(isBare & names2(quosures) == "") && any(names(chosen) == names(.data)[chosen])) {
    abort("All renaming inputs must be named.", call = quote(rename()))
  }
  .renameColumns(.data, chosen, names(chosen), environment())
}

rename_with <- function(.data, .fn, .cols = everything(), ...) UseMethod("rename_with")

rename_with.data.frame <- function(.data, .fn, .cols = everything(), ...) {
  chosen <- .select(.data, list(enquo(.cols)))
  labels <- as_function(.fn)(names(.data)[chosen], ...)
  .renameColumns(.data, chosen, labels, environment())
}

relocate <- function(.data, ..., .before = NULL, .after = NULL) UseMethod("relocate")

relocate.data.frame <- function(.data, ..., .before = NULL, .after = NULL) {
  moved <- .select(.data, enquos(...), quote(relocate()))
  all <- .allColumns(.data)
  names(all)[moved] <- names(moved)
  .keepColumns(.data, all[.relocated(.data, moved, enquo(.before), enquo(.after))])
}

.relocated <- function(data, moved, before, after) {
  call <- quote(relocate())
  if (!quo_is_null(before) && !quo_is_null(after)) {
    abort("Must supply only one of `.before` and `.after`.", call = call)
  }
  cut <- 0L
  if (!quo_is_null(before)) cut <- min(.select(data, list(before), call)) - 1L
  if (!quo_is_null(after)) cut <- max(.select(data, list(after), call))
  others <- base::setdiff(seq_along(data), moved)
  c(others[others <= cut], moved, others[others > cut])
}

pull <- function(.data, var = -1, name = NULL, ...) UseMethod("pull")

pull.data.frame <- function(.data, var = -1, name = NULL, ...) {
  columnAt <- function(quosure) {
    at <- eval_tidy(quosure, as.list(.allColumns(.data)))
    if (is.numeric(at) && length(at) == 1L && at < 0) at <- length(.data) + at + 1
    position <- .positionsOf(at, list(data = .data, call = quote(pull())))
    if (length(position) != 1L) abort("Must select exactly one column.", call = quote(pull()))
    .subset2(.data, position)
  }
  .selectionScope <- list(data = .data)
  column <- columnAt(enquo(var))
  if (quo_is_null(enquo(name))) column else `names<-`(column, columnAt(enquo(name)))
}
