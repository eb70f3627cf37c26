# Adding rows and columns, and moving row names in and out of columns.

add_row <- function(.data, ..., .before = NULL, .after = NULL) {
  rows <- if (...length() == 0L) tibble(.rows = 1L) else tibble(...)
  unknown <- setdiff(names(rows), names(.data))
  if (length(unknown) > 0L) {
    noun <- ngettext(length(unknown), "column", "columns")
    detail <- sprintf("Can't find %s %s in `.data`.", noun, .enumerate(sprintf("`%s`", unknown)))
    abort(c("New rows can't add columns.", x = detail))
  }
  size <- nrow(.data)
  place <- .insertionPoint(.before, .after, size)
  stacked <- .stackFrames(list(.data, rows))
  stacked[append(seq_len(size), size + seq_len(nrow(rows)), place), , drop = FALSE] |>
    `row.names<-`(NULL)
}

add_case <- add_row

add_column <- function(.data, ..., .before = NULL, .after = NULL, .name_repair = "check_unique") {
  added <- tibble(..., .name_repair = "minimal")
  if (length(added) > 0L && !nrow(added) %in% c(1L, nrow(.data))) {
    abort(c(
      "New columns must be compatible with `.data`.",
      x = sprintf(ngettext(length(added), "New column has %d rows.", "New columns have %d rows."),
                  nrow(added)),
      i = sprintf("`.data` has %d rows.", nrow(.data))
    ))
  }
  position <- function(column) if (is.character(column)) .columnPositions(.data, column) else column
  place <- .insertionPoint(position(.before), position(.after), length(.data))
  columns <- append(.columns(.data), lapply(added, .recycle, nrow(.data)), place)
  names(columns) <- .repairNames(names(columns), .name_repair)
  .withColumns(.data, columns)
}

.insertionPoint <- function(before, after, size) {
  if (!is.null(before) && !is.null(after)) {
    abort("Can't specify both `.before` and `.after`.", call = parent.frame())
  }
  max(0L, if (is.null(before)) after %||% size else before - 1L)
}

has_rownames <- function(.data) is.data.frame(.data) && .row_names_info(.data) > 0L

remove_rownames <- function(.data) `attr<-`(.data, "row.names", .set_row_names(nrow(.data)))

.withFirstColumn <- function(data, label, values) {
  remove_rownames(add_column(data, !!!structure(list(values), names = label), .before = 1L))
}

rownames_to_column <- function(.data, var = "rowname") {
  .withFirstColumn(.data, var, row.names(.data))
}

rowid_to_column <- function(.data, var = "rowid") .withFirstColumn(.data, var, seq_len(nrow(.data)))

column_to_rownames <- function(.data, var = "rowname") {
  if (has_rownames(.data)) abort("`.data` must be a data frame without row names.")
  if (!var %in% names(.data)) abort(sprintf("Can't find column `%s` in `.data`.", var))
  frame <- as.data.frame(.data)
  row.names(frame) <- frame[[var]]
  frame[[var]] <- NULL
  frame
}

`row.names<-.tbl_df` <- function(x, value) {
  if (!is.null(value)) warn("Setting row names on a tibble is deprecated.")
  NextMethod()
}
