cbind.data.frame <- function(..., deparse.level = 1) data.frame(..., check.names = FALSE)

rbind.data.frame <- function(..., deparse.level = 1, make.row.names = TRUE,
                             stringsAsFactors = FALSE, factor.exclude = TRUE) {
  if (!isTRUE(factor.exclude)) .unsupported("argument 'factor.exclude' of 'rbind'")
  pieces <- list(...)
  pieces <- pieces[lengths(pieces) > 0L]
  if (length(pieces) == 0L) return(data.frame())
  pieces[] <- lapply(pieces, function(piece) {
    if (is.matrix(piece)) as.data.frame(piece, stringsAsFactors = stringsAsFactors) else piece
  })
  isFrame <- vapply(pieces, is.data.frame, NA)
  sizes <- vapply(pieces, function(piece) if (is.list(piece)) NROW(piece[[1L]]) else 1L, 0L)
  if (all(sizes == 0L)) return(pieces[[1L]])
  leaders <- which(isFrame & sizes > 0L)
  template <- if (length(leaders) > 0L) pieces[[leaders[1L]]] else .frameOfRow(pieces[sizes > 0L][[1L]], stringsAsFactors)
  pieces <- pieces[sizes > 0L]
  aligned <- lapply(unname(pieces), .alignWith, template, sys.call())
  columns <- lapply(seq_along(template), function(j) {
    .stackColumn(lapply(aligned, .subset2, j), .subset2(template, j))
  })
  names(columns) <- names(template)
  rowNames <- if (make.row.names) .stackedRowNames(pieces, sizes[sizes > 0L])
  .withColumns(template, columns, rowNames %||% .set_row_names(sum(sizes)))
}

.frameOfRow <- function(row, stringsAsFactors) {
  as.data.frame(as.list(row), stringsAsFactors = stringsAsFactors)
}

# The columns of one piece, in the order of those of `template`.
.alignWith <- function(piece, template, call) {
  if (!is.list(piece)) return(as.list(rep_len(unname(piece), length(template))))
  if (length(piece) != length(template)) {
    text <- if (is.data.frame(piece)) "numbers of columns of arguments do not match"
    stop(simpleError(text %||% "invalid list argument: all variables should have the same length", call))
  }
  labels <- names(piece)
  if (is.null(labels) || identical(labels, names(template)) || any(labels == "")) return(piece)
  positions <- match(names(template), labels)
  if (anyNA(positions)) stop(simpleError("names do not match previous names", call))
  .subset(piece, positions)
}

.stackColumn <- function(parts, model) {
  if (length(dim(model)) == 2L) return(do.call(rbind, parts))
  labelsOf <- function(part) if (is.factor(part)) as.character(part) else part
  if (is.factor(model)) {
    offered <- lapply(parts, function(part) if (is.character(part)) part[!is.na(part)] else levels(part))
    levels <- unique(c(levels(model), unlist(offered)))
    isOrdered <- all(vapply(Filter(is.factor, parts), is.ordered, NA))
    return(factor(unlist(lapply(parts, labelsOf)), levels, exclude = NULL, ordered = isOrdered))
  }
  if (!is.object(model)) return(unname(do.call(c, lapply(parts, function(part) unclass(labelsOf(part))))))
  ends <- cumsum(lengths(parts))
  column <- model[rep(NA_integer_, ends[length(ends)])]
  for (k in seq_along(parts)) column[ends[k] - length(parts[[k]]) + seq_along(parts[[k]])] <- parts[[k]]
  column
}

# NULL where the rows are simply to be numbered.
.stackedRowNames <- function(pieces, sizes) {
  labels <- names(pieces) %||% character(length(pieces))
  starts <- cumsum(sizes) - sizes
  namesOfPiece <- function(k) {
    own <- if (is.data.frame(pieces[[k]])) attr(pieces[[k]], "row.names") else seq_len(sizes[k])
    if (nzchar(labels[k])) return(if (sizes[k] > 1L) paste(labels[k], own, sep = ".") else labels[k])
    if (identical(own, seq_len(sizes[k]))) starts[[k]] + own else own
  }
  joined <- unlist(lapply(seq_along(pieces), namesOfPiece))
  if (identical(joined, seq_along(joined))) return(NULL)
  if (anyDuplicated(joined)) make.unique(as.character(joined), sep = "") else joined
}
