removeSource <- function(fn) {
  if (is.primitive(fn)) return(fn)
  if (!is.function(fn) && !is.language(fn)) {
    stop("argument is not a function or language object:", typeof(fn))
  }
  .withoutSource(fn)
}

getSrcref <- function(x) {
  if (inherits(x, "srcref")) return(x)
  reference <- attr(x, "srcref")
  if (!is.null(reference)) {
    reference
  } else if (is.function(x) && !is.null(attr(body(x), "srcref"))) {
    attr(body(x), "srcref")
  } else if (is.call(x) && identical(x[[1L]], quote(`function`)) && length(x) == 4L) {
    x[[4L]]
  }
}

# The source references of `x`, always as a list.
.srcrefsOf <- function(x) {
  references <- getSrcref(x)
  if (inherits(references, "srcref")) list(references) else as.list(references)
}

getSrcFilename <- function(x, full.names = FALSE, unique = TRUE) {
  paths <- vapply(.srcrefsOf(x), function(reference) attr(reference, "srcfile")$filename, "")
  if (unique) paths <- unique(paths)
  if (full.names) paths else basename(paths)
}

getSrcDirectory <- function(x, unique = TRUE) {
  folders <- dirname(getSrcFilename(x, full.names = TRUE, unique = FALSE))
  if (unique) unique(folders) else folders
}

getSrcLocation <- function(x, which = c("line", "column", "byte", "parse"), first = TRUE) {
  ends <- switch(match.arg(which), line = c(1L, 3L), byte = c(2L, 4L), column = 5:6, parse = 7:8)
  index <- ends[[if (first) 1L else 2L]]
  unlist(lapply(.srcrefsOf(x), function(reference) unclass(reference)[[index]]))
}

getParseData <- function(x, includeText = NA, encoding = "unknown") {
  file <- if (inherits(x, "srcfile")) x else attr(x, "srcfile")
  references <- .srcrefsOf(x)
  if (is.null(file) && length(references) > 0L) file <- attr(references[[1L]], "srcfile")
  if (is.null(file$parseData)) return(NULL)
  if (!encoding %in% c("unknown", "UTF-8")) .unsupported("argument 'encoding' of 'getParseData'")

  columns <- .parseDataColumns(file$parseData)
  if (is.na(includeText)) {
    columns$text[!columns$terminal] <- ""
  } else if (!includeText) {
    columns$text <- NULL
  }
  structure(columns, row.names = as.character(columns$id), class = "data.frame", srcfile = file)
}

getParseText <- function(parseData, id) {
  columns <- .parseDataColumns(attr(parseData, "srcfile")$parseData)
  columns$text[match(id, columns$id)]
}
