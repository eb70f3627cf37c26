cbind.data.frame <- function(..., deparse.level = 1) data.frame(..., check.names = FALSE)

rbind.data.frame <- function(..., deparse.level = 1, make.row.names = TRUE,
                             stringsAsFactors = FALSE, factor.exclude = TRUE) {
  pieces <- list(...)
  stacked <- if (isTRUE(make.row.names) && isTRUE(factor.exclude)) .quickStack(pieces)
  if (!is.null(stacked)) return(stacked)
  pieces <- pieces[lengths(pieces) > 0L]
  if (length(pieces) == 0L) return(data.frame())
  isMatrix <- vapply(pieces, is.matrix, NA)
  pieces[isMatrix] <- lapply(pieces[isMatrix], as.data.frame, stringsAsFactors = stringsAsFactors)
  sizes <- vapply(pieces, .rowsInPiece, 0L, sys.call(), USE.NAMES = FALSE)
  if (all(sizes == 0L)) return(pieces[[1L]])
  pieces <- pieces[sizes > 0L]
  sizes <- sizes[sizes > 0L]
  isFrame <- vapply(pieces, is.data.frame, NA, USE.NAMES = FALSE)
  isUnnamed <- !any(isFrame) && is.null(names(pieces[[1L]]))
  if (!any(isFrame)) {
    pieces[[1L]] <- as.data.frame(as.list(pieces[[1L]]), stringsAsFactors = stringsAsFactors)
    isFrame[1L] <- TRUE
  }
  template <- pieces[[which.max(isFrame)]]
  call <- sys.call()
  aligned <- lapply(seq_along(pieces), function(k) .alignWith(pieces[[k]], template, k, call))
  addsLevels <- !vapply(pieces, function(piece) is.list(piece) && !is.data.frame(piece), NA)
  columns <- lapply(seq_along(template), function(j) {
    parts <- lapply(aligned, .subset2, j)
    model <- .subset2(template, j)
    if (!is.factor(model)) return(.stackColumn(parts, model))
    .stackFactors(parts, model, addsLevels, factor.exclude)
  })
  names(columns) <- names(if (isUnnamed) as.data.frame(columns) else template)
  rowNames <- if (make.row.names) .stackedRowNames(pieces, sizes) else .set_row_names(sum(sizes))
  .withColumns(template, columns, rowNames)
}

.rowsInPiece <- function(piece, call) {
  if (is.data.frame(piece)) return(.row_names_info(piece, 2L))
  if (!is.list(piece)) return(1L)
  if (any(lengths(piece) != length(piece[[1L]]))) {
    stop(simpleError("invalid list argument: all variables should have the same length", call))
  }
  length(piece[[1L]])
}

# The columns of one piece, in the order of those of `template`.
.alignWith <- function(piece, template, position, call) {
  count <- length(template)
  if (!is.list(piece)) {
    if (count %% length(piece) != 0L) {
      text <- "number of columns of result, %d, is not a multiple of vector length %d of arg %d"
      warning(simpleWarning(sprintf(text, count, length(piece), position), call))
    }
    return(as.list(rep(unname(piece), length.out = count)))
  }
  if (is.data.frame(piece) && length(piece) != count) {
    stop(simpleError("numbers of columns of arguments do not match", call))
  }
  labels <- names(piece)
  if (is.null(labels) || identical(labels, names(template)) || any(labels == "")) return(piece)
  positions <- match(names(template), labels)
  if (anyNA(positions)) stop(simpleError("names do not match previous names", call))
  .subset(piece, positions)
}

.labelsIfFactor <- function(x) if (is.factor(x)) as.character(x) else x

# Joins the parts of a column into one of the kind of `model`.
.stackColumn <- function(parts, model) {
  if (length(dim(model)) == 2L) return(do.call(rbind, parts))
  if (is.factor(model)) return(.stackFactors(parts, model))
  if (!is.object(model)) {
    return(unname(do.call(c, lapply(parts, function(part) unclass(.labelsIfFactor(part))))))
  }
  isAlike <- function(part) is.atomic(part) && identical(attributes(part), attributes(model))
  if (all(vapply(parts, isAlike, NA))) {
    return(`attributes<-`(do.call(c, lapply(parts, unclass)), attributes(model)))
  }
  ends <- cumsum(lengths(parts))
  column <- model[rep(NA_integer_, ends[length(ends)])]
  for (k in seq_along(parts)) column[ends[k] - length(parts[[k]]) + seq_along(parts[[k]])] <- parts[[k]]
  column
}

# With `exclude = TRUE`, NA is a level only if it is one in some part.
.stackFactors <- function(parts, model, addsLevels = TRUE, exclude = TRUE) {
  offer <- function(part) if (is.character(part)) part[!is.na(part)] else levels(part)
  levels <- unique(c(levels(model), unlist(lapply(parts[addsLevels], offer))))
  if (!isTRUE(exclude)) levels <- setdiff(levels, exclude)
  isOrdered <- all(vapply(Filter(is.factor, parts), is.ordered, NA))
  column <- .newFactor(integer(), levels, c(if (isOrdered) "ordered", "factor"))
  labels <- unlist(lapply(parts, .labelsIfFactor), use.names = FALSE)
  column[seq_along(labels)] <- labels
  column
}
