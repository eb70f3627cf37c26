# Tables that are written row by row, under headers such as `~name`.

# The cells of each column, in a list under its header.
.cellsByColumn <- function(cells, call = parent.frame()) {
  count <- sum(cumprod(vapply(cells, inherits, NA, "formula")))
  if (count == 0L && length(cells) > 0L) {
    abort("Must specify at least one column using the `~name` syntax.", call = call)
  }
  labels <- vapply(cells[seq_len(count)], function(header) as.character(header[[2L]]), "")
  cells <- unname(cells[seq_along(cells) > count])
  if (count > 0L && length(cells) %% count != 0L) {
    abort(call = call, c(
      "Data must be rectangular.",
      "*" = sprintf("Found %d columns.", count),
      "*" = sprintf("Found %d cells.", length(cells)),
      i = sprintf("%d is not an integer multiple of %d.", length(cells), count)
    ))
  }
  columns <- lapply(seq_len(count), function(index) cells[(seq_along(cells) - 1L) %% count + 1L == index])
  set_names(columns, labels)
}

tribble <- function(...) {
  call <- environment()
  columns <- .cellsByColumn(list2(...))
  columns[] <- Map(function(cells, label) {
    if (length(cells) == 0L) return(structure(logical(), class = "vctrs_unspecified"))
    if (!all(vapply(cells, is_scalar_atomic, NA))) return(cells)
    .combine(cells, function(...) .refuseTypes(..., context = sprintf("Can't create column `%s`: ", label),
                                               call = call))
  }, columns, names(columns))
  .tibbleOf(columns, NULL, "minimal")
}

frame_matrix <- function(...) {
  columns <- .cellsByColumn(list2(...))
  matrix(unlist(columns, use.names = FALSE), ncol = length(columns), dimnames = list(NULL, names(columns)))
}
