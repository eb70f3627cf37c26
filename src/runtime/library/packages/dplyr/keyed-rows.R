# Changes to rows that are found by key.

.rowKeyNames <- function(y, by) {
  if (is.null(by)) inform(sprintf("Matching, by = \"%s\"", names(y)[[1L]]))
  by %||% names(y)[[1L]]
}

rows_append <- function(x, y) {
  if (!all(names(y) %in% names(x))) abort("All columns in `y` must exist in `x`.")
  y[] <- Map(.castLike, y, .subset(x, names(y)), names(y), list(quote(y)))
  bind_rows(x, y)
}

rows_insert <- function(x, y, by = NULL, conflict = c("error", "ignore")) {
  isNew <- is.na(.rowIn(y, x, .rowKeyNames(y, by)))
  if (match.arg(conflict) == "error" && !all(isNew)) {
    abort("`y` can't contain keys that already exist in `x`.")
  }
  rows_append(x, .sliceFrame(y, which(isNew)))
}

# For each row of x, the row of y that has its key.
.sourceRows <- function(x, y, by, unmatched) {
  if (match.arg(unmatched, c("error", "ignore")) == "error" && anyNA(.rowIn(y, x, by))) {
    abort("`y` must contain keys that already exist in `x`.", call = NULL)
  }
  .rowIn(x, y, by)
}

.updateRows <- function(x, y, by, unmatched, choose) {
  if (anyDuplicated(y[by])) abort("`y` key values must be unique.", call = parent.frame())
  sources <- .sourceRows(x, y, by, unmatched)
  rows <- which(!is.na(sources))
  for (label in base::setdiff(names(y), by)) {
    x[rows, label] <- list(choose(x[[label]][rows], y[[label]][sources[rows]]))
  }
  x
}

rows_update <- function(x, y, by = NULL, unmatched = "error") {
  .updateRows(x, y, .rowKeyNames(y, by), unmatched, function(old, new) new)
}

rows_patch <- function(x, y, by = NULL, unmatched = "error") {
  .updateRows(x, y, .rowKeyNames(y, by), unmatched, coalesce)
}

rows_upsert <- function(x, y, by = NULL) {
  by <- .rowKeyNames(y, by)
  rows_insert(rows_update(x, y, by, "ignore"), y, by, "ignore")
}

rows_delete <- function(x, y, by = NULL, unmatched = "error") {
  by <- .rowKeyNames(y, by)
  extra <- base::setdiff(names(y), by)
  if (length(extra) > 0L) inform(paste("Ignoring extra `y` columns:", toString(extra)))
  .keepRows(x, which(is.na(.sourceRows(x, y, by, unmatched))))
}
