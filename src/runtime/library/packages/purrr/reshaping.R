# Flattening and transposing lists, and cutting arrays into them.

flatten <- function(.x) {
  .checkList(.x, ".x")
  pieces <- lapply(seq_along(.x), function(i) {
    piece <- as.list(.x[[i]])
    if (length(piece) == 1L && is.null(names(piece))) {
      names(piece) <- names(.x)[i]
    }
    piece
  })
  do.call(c, c(list(list()), pieces))
}

.flattenTo <- function(x, type) {
  .checkList(x, ".x", parent.frame())
  pieces <- lapply(unname(x), function(piece) {
    if (length(piece) > 0L) structure(as.vector(.coerce(piece, type)), names = names(piece))
  })
  c(vector(type), unlist(pieces))
}

flatten_lgl <- function(.x) .flattenTo(.x, "logical")

flatten_int <- function(.x) .flattenTo(.x, "integer")

flatten_dbl <- function(.x) .flattenTo(.x, "double")

flatten_chr <- function(.x) .flattenTo(.x, "character")

flatten_dfr <- function(.x, .id = NULL) dplyr::bind_rows(flatten(.x), .id = .id)

flatten_df <- flatten_dfr

flatten_dfc <- function(.x) dplyr::bind_cols(flatten(.x))

list_flatten <- function(x, ..., is_node = NULL, name_spec = "{outer}_{inner}", name_repair = "minimal") {
  check_dots_empty0(...)
  .refuseGiven("list_flatten", name_repair = name_repair != "minimal")
  .checkList(x, "x")
  pieces <- lapply(seq_along(x), function(i) {
    if (!.nodeTest(is_node)(x[[i]])) {
      return(x[i])
    }
    piece <- as.list(x[[i]])
    outer <- names(x)[i] %||% ""
    if (nzchar(outer) && length(piece) == 1L && is.null(names(piece))) {
      names(piece) <- outer
    } else if (nzchar(outer) && length(piece) > 0L) {
      labels <- glue::glue(name_spec, outer = outer, inner = .indices(piece))
      names(piece) <- rep_len(labels, length(piece))
    }
    piece
  })
  do.call(c, c(list(list()), pieces))
}

# The elements under `key`, or at `position` where there are no names to go by.
.column <- function(rows, key, position) {
  lapply(rows, function(row) pluck(row, if (is.null(names(row))) position else key))
}

transpose <- function(.l, .names = NULL) {
  .checkList(.l, ".l")
  if (length(.l) == 0L) {
    return(list())
  }
  .names <- .names %||% names(.l[[1L]])
  keys <- .names %||% seq_along(.l[[1L]])
  structure(lapply(seq_along(keys), function(i) .column(.l, keys[[i]], i)), names = .names)
}

list_transpose <- function(x, ..., template = NULL, simplify = NA, ptype = NULL, default = NULL) {
  check_dots_empty0(...)
  .checkList(x, "x")
  if (length(x) == 0L) {
    return(list())
  }
  template <- template %||% .indices(x[[1L]])
  call <- environment()
  columns <- lapply(template, function(key) {
    forKey <- function(setting) if (.isBareNode(setting)) pluck(setting, key) else setting
    column <- map(x, key, .default = forKey(default))
    .simplifyList(column, forKey(simplify) %||% NA, forKey(ptype), "x", call)
  })
  structure(columns, names = if (is.character(template)) template)
}

list_along <- function(x) {
  vector("list", length(x))
}

array_branch <- function(array, margin = NULL) {
  if (length(margin) == 0L || is.null(dim(array))) {
    return(as.list(array))
  }
  branches <- apply(array, margin, list)
  structure(lapply(c(branches), `[[`, 1L), names = names(branches))
}

array_tree <- function(array, margin = NULL) {
  margin <- margin %||% seq_along(dim(array) %||% length(array))
  branches <- array_branch(array, margin[[1L]])
  if (length(margin) == 1L) {
    return(branches)
  }
  lapply(branches, array_tree, margin[-1L] - (margin[-1L] > margin[[1L]]))
}
