as.data.frame <- function(x, row.names = NULL, optional = FALSE, ...) {
  if (is.null(x)) return(data.frame())
  UseMethod("as.data.frame")
}

as.data.frame.default <- function(x, ...) {
  isColumn <- is.vector(x) && !is.expression(x) || is.atomic(x) && is.null(dim(x))
  if (isColumn) return(as.data.frame.vector(x, ...))
  stop("cannot coerce class ", sQuote(deparse(class(x))[1L]), " to a data.frame")
}

as.data.frame.data.frame <- function(x, row.names = NULL, ...) {
  classes <- oldClass(x)
  class(x) <- classes[match("data.frame", classes):length(classes)]
  if (!is.null(row.names)) row.names(x) <- row.names
  x
}

as.data.frame.vector <- function(x, row.names = NULL, optional = FALSE, ...,
                                 nm = deparse1(substitute(x))) {
  if (!optional) force(nm)
  if (is.null(row.names)) {
    row.names <- names(x)
    if (is.null(row.names) || anyDuplicated(row.names)) row.names <- .set_row_names(length(x))
  }
  if (!is.null(names(x))) names(x) <- NULL
  columns <- list(x)
  if (!optional) names(columns) <- nm
  attr(columns, "row.names") <- row.names
  `class<-`(columns, "data.frame")
}

as.data.frame.logical <- as.data.frame.vector

as.data.frame.integer <- as.data.frame.vector

as.data.frame.numeric <- as.data.frame.vector

as.data.frame.complex <- as.data.frame.vector

as.data.frame.raw <- as.data.frame.vector

as.data.frame.factor <- as.data.frame.vector

as.data.frame.ordered <- as.data.frame.vector

as.data.frame.Date <- as.data.frame.vector

as.data.frame.POSIXct <- as.data.frame.vector

as.data.frame.difftime <- as.data.frame.vector

as.data.frame.numeric_version <- as.data.frame.vector

as.data.frame.noquote <- as.data.frame.vector

as.data.frame.POSIXlt <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame.vector(as.POSIXct(x), row.names, optional, nm = deparse1(substitute(x)))
}

as.data.frame.character <- function(x, ..., stringsAsFactors = FALSE) {
  column <- if (stringsAsFactors) factor(x) else x
  if ("nm" %in% ...names()) return(as.data.frame.vector(column, ...))
  as.data.frame.vector(column, ..., nm = deparse1(substitute(x)))
}

as.data.frame.ts <- function(x, ...) {
  if (is.matrix(x)) as.data.frame.matrix(x, ...) else as.data.frame.vector(x, ...)
}

as.data.frame.list <- function(x, row.names = NULL, optional = FALSE, ..., cut.names = FALSE,
                               col.names = names(x), fix.empty.names = TRUE,
                               check.names = !optional, stringsAsFactors = FALSE) {
  if (!isFALSE(cut.names)) {
    limit <- if (isTRUE(cut.names)) 256L else cut.names
    isLong <- nchar(col.names, "bytes") > limit
    col.names[isLong] <- paste(substr(col.names[isLong], 1L, limit - 6L), "...")
  }
  settings <- list(
    check.names = check.names,
    fix.empty.names = fix.empty.names,
    stringsAsFactors = stringsAsFactors
  )
  if (!is.null(row.names)) settings$row.names <- row.names
  # A column named like an argument of data.frame() passes through it in disguise.
  isReserved <- col.names %in% names(formals(data.frame))[-1L]
  col.names[isReserved] <- paste0("rscope.column.", col.names[isReserved])
  frame <- do.call(data.frame, c(`names<-`(unclass(x), if (length(col.names) > 0L) col.names), settings))
  if (any(isReserved)) names(frame) <- sub("^rscope\\.column\\.", "", names(frame))
  frame
}

as.data.frame.matrix <- function(x, row.names = NULL, optional = FALSE, make.names = TRUE, ...,
                                 stringsAsFactors = FALSE) {
  cells <- unname(unclass(x))
  columns <- lapply(seq_len(ncol(x)), function(j) {
    if (stringsAsFactors && is.character(cells)) factor(cells[, j]) else cells[, j]
  })
  labels <- colnames(x) %||% if (!optional) character(ncol(x))
  if (!is.null(labels)) labels[labels == ""] <- sprintf("V%d", which(labels == ""))
  names(columns) <- labels
  frame <- .newDataFrame(columns, .set_row_names(nrow(x)))
  row.names <- row.names %||% rownames(x)
  if (length(row.names) == nrow(x)) .rowNamesDF(frame, make.names = make.names) <- row.names
  frame
}

as.data.frame.array <- function(x, row.names = NULL, optional = FALSE, ...) {
  extents <- dim(x)
  if (length(extents) == 1L) {
    return(as.data.frame.vector(c(x), row.names, optional, nm = deparse1(substitute(x))))
  }
  flat <- matrix(x, extents[1L])
  if (!is.null(dimnames(x))) {
    labels <- Map(function(given, extent) given %||% seq_len(extent), dimnames(x), extents)
    joined <- do.call(paste, c(unname(expand.grid(labels[-1L])), sep = "."))
    dimnames(flat) <- list(dimnames(x)[[1L]], joined)
  }
  as.data.frame.matrix(flat, row.names, optional, ...)
}

as.data.frame.model.matrix <- function(x, row.names = NULL, optional = FALSE, make.names = TRUE, ...) {
  frame <- .newDataFrame(list(x), .set_row_names(nrow(x)))
  if (!optional) names(frame) <- deparse1(substitute(x))
  .rowNamesDF(frame, make.names = make.names) <- row.names %||% rownames(x)
  frame
}

as.data.frame.AsIs <- function(x, row.names = NULL, optional = FALSE, ...) {
  if (length(dim(x)) == 2L) return(as.data.frame.model.matrix(x, row.names, optional))
  as.data.frame.vector(x, row.names, optional, nm = deparse1(substitute(x)))
}

as.list.data.frame <- function(x, ...) `attr<-`(unclass(x), "row.names", NULL)

as.vector.data.frame <- function(x, mode = "any") as.vector(as.list.data.frame(x), mode)

# The columns with those that are matrices or data frames spread out, and named after them.
.flatColumns <- function(columns, keepsInnerName = FALSE) {
  spread <- function(column, label) {
    if (length(dim(column)) != 2L) return(structure(list(column), names = label))
    parts <- if (is.data.frame(column)) {
      .flatColumns(as.list(column), keepsInnerName)
    } else {
      structure(lapply(seq_len(ncol(column)), function(j) column[, j]), names = colnames(column))
    }
    if (length(parts) == 1L) {
      return(if (keepsInnerName && !is.null(names(parts))) parts else structure(parts, names = label))
    }
    structure(parts, names = paste(label, names(parts) %||% seq_along(parts), sep = "."))
  }
  do.call(c, unname(Map(spread, columns, names(columns) %||% character(length(columns)))))
}

.matrixRowNames <- function(frame, rownames.force) {
  isKept <- if (is.na(rownames.force)) .row_names_info(frame) > 0L else rownames.force
  if (isKept) row.names(frame)
}

as.matrix.data.frame <- function(x, rownames.force = NA, ...) {
  if (any(dim(x) == 0L)) return(array(NA, dim(x), list(.matrixRowNames(x, rownames.force), names(x))))
  columns <- .flatColumns(as.list(x))
  isNumber <- vapply(columns, function(column) is.numeric(column) || is.complex(column), NA)
  if (any(vapply(columns, is.list, NA))) {
    columns <- lapply(columns, function(column) as.list(as.vector(column)))
  } else if (!all(isNumber | vapply(columns, is.logical, NA))) {
    columns <- lapply(columns, function(column) {
      isText <- is.character(column) || is.factor(column) || is.logical(column)
      replace(if (isText) as.character(column) else format(column), is.na(column), NA)
    })
  }
  cells <- unlist(columns, recursive = FALSE, use.names = FALSE)
  matrix(cells, nrow(x), dimnames = list(.matrixRowNames(x, rownames.force), names(columns)))
}

data.matrix <- function(frame, rownames.force = NA) {
  if (!is.data.frame(frame)) return(as.matrix(frame))
  frame[] <- lapply(frame, function(column) {
    if (is.character(column)) column <- factor(column)
    if (is.factor(column) || is.logical(column)) as.integer(column) else unclass(column)
  })
  as.matrix(frame, rownames.force)
}

t.data.frame <- function(x) t(as.matrix(x))
