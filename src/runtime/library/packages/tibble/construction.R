.newTibble <- function(columns, size) {
  if (length(columns) == 0L) columns <- structure(list(), names = character())
  .newDataFrame(columns, .set_row_names(size), c("tbl_df", "tbl", "data.frame"))
}

new_tibble <- function(x, ..., nrow = NULL, class = subclass, subclass = NULL) {
  size <- nrow %||% if (length(x) > 0L) .size(x[[1L]]) else 0L
  result <- .newTibble(x, as.integer(size))
  extras <- list(...)
  for (name in names(extras)) attr(result, name) <- extras[[name]]
  `class<-`(result, union(class, class(result)))
}

is_tibble <- function(x) inherits(x, "tbl_df")

is.tibble <- function(x) is_tibble(x)

tibble <- function(..., .rows = NULL, .name_repair = "check_unique") {
  .tibbleOf(.evaluateInTurn(enquos(...), .rows, recycle = TRUE), .rows, .name_repair)
}

data_frame <- function(...) {
  warn(c("`data_frame()` was deprecated in tibble 1.1.0.", i = "Please use `tibble()` instead."))
  tibble(...)
}

lst <- function(...) .evaluateInTurn(enquos(...), NULL, recycle = FALSE)

tibble_row <- function(..., .name_repair = "check_unique") {
  cells <- lapply(lst(...), function(cell) if (.isVector(cell)) cell else list(cell))
  .tibbleOf(.checkSingle(cells), 1L, .name_repair)
}

.checkSingle <- function(cells) {
  sizes <- vapply(cells, .size, 0L)
  if (all(sizes == 1L)) return(cells)
  culprit <- which(sizes != 1L)[[1L]]
  abort(call = parent.frame(), c(
    "All vectors must be size one, use `list()` to wrap.",
    x = sprintf("Column `%s` is of size %d.", names(cells)[[culprit]], sizes[[culprit]])
  ))
}

# Each argument sees those before it. For a tibble, it also sees what they assigned, unnamed frames are
# spliced and NULL is dropped.
.evaluateInTurn <- function(quosures, size, recycle) {
  values <- structure(list(), names = character())
  labels <- names2(quosures)
  mask <- as_data_mask(list())
  for (index in seq_along(quosures)) {
    known <- values[!duplicated(names(values), fromLast = TRUE)]
    value <- eval_tidy(quosures[[index]], if (recycle) rlang:::.refillMask(mask, known) else known)
    label <- labels[[index]]
    if (recycle && is.null(value)) next
    if (recycle && label == "" && is.data.frame(value)) {
      values <- c(values, .columns(value))
    } else {
      if (label == "") label <- as_label(quosures[[index]])
      values <- c(values, structure(list(value), names = label))
    }
    if (recycle) values <- .recycleColumns(values, size, parent.frame())
  }
  values
}

.recycleColumns <- function(columns, size, call) {
  for (index in which(!vapply(columns, .isVector, NA))) {
    abort(call = call, c(
      "All columns in a tibble must be vectors.",
      x = sprintf("Column `%s` is a %s.", names(columns)[[index]], .kindOf(columns[[index]]))
    ))
  }
  sizes <- vapply(columns, .size, 0L)
  common <- size %||% .commonSize(sizes)
  for (index in which(sizes != common & sizes != 1L)) {
    source <- if (is.null(size)) "Existing data" else "Requested with `.rows` argument"
    abort(call = call, c(
      "Tibble columns must have compatible sizes.",
      "*" = sprintf("Size %d: %s.", common, source),
      "*" = sprintf("Size %d: Column `%s`.", sizes[[index]], names(columns)[[index]]),
      i = "Only values of size one are recycled."
    ))
  }
  lapply(columns, .recycle, common)
}

.tibbleOf <- function(columns, size, repair, call = parent.frame()) {
  names(columns) <- .repairNames(names2(columns), repair, call)
  columns <- .recycleColumns(columns, size, call)
  .newTibble(columns, as.integer(size %||% if (length(columns) > 0L) .size(columns[[1L]]) else 0L))
}

as_tibble <- function(x, ..., .rows = NULL, .name_repair = "check_unique", rownames = NULL) {
  UseMethod("as_tibble")
}

as.tibble <- function(x, ...) as_tibble(x, ...)

as_data_frame <- function(x, ...) as_tibble(x, ...)

as_tibble.data.frame <- function(x, ..., .rows = NULL, .name_repair = "check_unique",
                                 rownames = NULL, validate = NULL) {
  if (isFALSE(validate)) .name_repair <- "minimal"
  columns <- .columns(x)
  if (is.character(rownames)) {
    columns <- c(structure(list(row.names(x)), names = rownames), columns)
  }
  result <- .tibbleOf(columns, .rows %||% nrow(x), .name_repair)
  if (identical(rownames, NA)) attr(result, "row.names") <- .row_names_info(x, 0L)
  result
}

as_tibble.list <- function(x, ..., .rows = NULL, .name_repair = "check_unique", validate = NULL) {
  if (isFALSE(validate)) .name_repair <- "minimal"
  .tibbleOf(x[!vapply(x, is.null, NA)], .rows, .name_repair)
}

as_tibble.NULL <- function(x, ...) .newTibble(list(), 0L)

as_tibble.matrix <- function(x, ..., .name_repair = NULL) {
  frame <- as.data.frame(x)
  if (!is.null(.name_repair)) names(frame) <- colnames(x) %||% character(ncol(x))
  as_tibble(frame, ..., .name_repair = .name_repair %||% "check_unique")
}

as_tibble.table <- function(x, ..., n = "n", .name_repair = "check_unique") {
  frame <- as.data.frame(x, stringsAsFactors = FALSE)
  names(frame) <- c(names2(dimnames(x)), n)
  as_tibble(frame, ..., .name_repair = .name_repair)
}

as_tibble.default <- function(x, ...) {
  value <- x
  as_tibble(as.data.frame(value), ...)
}

as_tibble_row <- function(x, .name_repair = "check_unique") {
  .tibbleOf(.checkSingle(as.list(x)), 1L, .name_repair)
}

as_tibble_col <- function(x, column_name = "value") {
  .tibbleOf(structure(list(x), names = column_name), NULL, "minimal")
}

# As tibble's does, it keeps the names and row names whatever the other arguments say.
as.data.frame.tbl_df <- function(x, row.names = NULL, optional = FALSE, ...) {
  .newDataFrame(.columns(x), .row_names_info(x, 0L))
}

enframe <- function(x, name = "name", value = "value") {
  if (is.null(x)) x <- logical()
  columns <- c(if (!is.null(name)) list(names(x) %||% seq_along(x)), list(unname(x)))
  .tibbleOf(structure(columns, names = c(name, value)), NULL, "minimal")
}

deframe <- function(x) {
  hasKeys <- length(x) != 1L
  if (!length(x) %in% 1:2) warn("`x` must be a one- or two-column data frame in `deframe()`.")
  values <- x[[1L + hasKeys]]
  if (hasKeys) names(values) <- x[[1L]]
  values
}
