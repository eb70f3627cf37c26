# A tibble never drops to a vector, and never matches names partly.

`$.tbl_df` <- function(x, name) {
  column <- .subset2(x, name)
  if (is.null(column)) warn(sprintf("Unknown or uninitialised column: `%s`.", name))
  column
}

`[[.tbl_df` <- function(x, i, j, ..., exact = TRUE) {
  if (!exact) warn("`exact` ignored.")
  if (!missing(j)) return(.slice(.subset2(x, .columnPositions(x, j)), i))
  if (is.numeric(i) && length(i) == 1L && i > length(x)) .columnPositions(x, i, verb = "extract")
  .subset2(x, i)
}

`[.tbl_df` <- function(x, i, j, drop = FALSE, ...) {
  if (nargs() - (!missing(drop)) <= 2L) {
    if (missing(i)) return(x)
    if (is.matrix(i)) return(as.data.frame(x)[i])
    return(.withColumns(x, .subset(x, .columnPositions(x, i)), .set_row_names(nrow(x))))
  }
  x <- remove_rownames(x)
  if (!missing(j)) x <- .withColumns(x, .subset(x, .columnPositions(x, j)))
  if (!missing(i)) x <- .sliceFrame(x, .rowPositions(x, i, substitute(i)))
  if (drop && length(x) == 1L) .subset2(x, 1L) else x
}

.columnPositions <- function(x, j, call = parent.frame(), verb = "subset") {
  if (is.factor(j)) j <- as.character(j)
  refuse <- function(...) abort(c(...), class = "vctrs_error_subscript_oob", call = call)
  if (is.character(j) && !all(j %in% names(x))) {
    unknown <- sprintf("`%s`", setdiff(j, names(x)))
    detail <- ngettext(length(unknown), "Column %s doesn't exist.", "Columns %s don't exist.")
    refuse("Can't subset columns that don't exist.", x = sprintf(detail, .enumerate(unknown)))
  }
  if (is.numeric(j) && any(j > length(x), na.rm = TRUE)) {
    total <- ngettext(length(x), "There is only %d column.", "There are only %d columns.")
    refuse(
      sprintf("Can't %s columns past the end.", verb),
      i = sprintf("Location %d doesn't exist.", as.integer(max(j))),
      i = sprintf(total, length(x))
    )
  }
  if (anyNA(j)) refuse("Can't use NA as column index with `[`.")
  if (is.character(j)) match(j, names(x)) else seq_along(x)[j]
}

.rowPositions <- function(x, i, code = quote(i)) {
  size <- .row_names_info(x, 2L)
  if (is.logical(i) && !length(i) %in% c(1L, size)) {
    abort(call = parent.frame(), c(
      sprintf("Can't subset rows with `%s`.", as_label(code)),
      x = sprintf("Logical subscript `%s` must be size 1 or %d, not %d.", as_label(code), size, length(i))
    ))
  }
  if (is.character(i)) match(i, row.names(x)) else seq_len(size)[i]
}
