read.table <- function(file, header = FALSE, sep = "", quote = "\"'", dec = ".",
                       numerals = c("allow.loss", "warn.loss", "no.loss"), row.names, col.names,
                       as.is = !stringsAsFactors, tryLogical = TRUE, na.strings = "NA",
                       colClasses = NA, nrows = -1, skip = 0, check.names = TRUE,
                       fill = !blank.lines.skip, strip.white = FALSE, blank.lines.skip = TRUE,
                       comment.char = "#", allowEscapes = FALSE, flush = FALSE,
                       stringsAsFactors = FALSE, fileEncoding = "", encoding = "unknown", text,
                       skipNul = FALSE) {
  call <- sys.call()
  numerals <- match.arg(numerals)
  owned <- TRUE
  if (missing(file) && !missing(text)) {
    file <- textConnection(text)
  } else if (is.character(file) && nzchar(fileEncoding)) {
    file <- file(file, "rt", encoding = fileEncoding)
  } else if (is.character(file)) {
    file <- file(file, "rt")
  } else if (!inherits(file, "connection")) {
    stop("'file' must be a character string or connection")
  } else {
    owned <- !isOpen(file)
    if (owned) open(file, "rt")
  }
  if (owned) on.exit(close(file))
  if (skip > 0L) readLines(file, skip)

  # The first five rows decide the shape.
  sampleSize <- if (nrows < 0L) 5L else min(5L, header + nrows)
  start <- .firstRows(file, sampleSize, sep, quote, comment.char, blank.lines.skip, skipNul)
  for (line in start$withNul) warning(sprintf("line %d appears to contain embedded nulls", line))
  if (!start$complete) {
    sourceName <- summary(file)$description
    warning(sprintf("incomplete final line found by readTableHeader on '%s'", sourceName))
  }
  rows <- start$rows
  givenNames <- if (!missing(col.names)) col.names
  if (length(rows) == 0L && is.null(givenNames)) stop("no lines available in input")
  if (length(rows) > 0L && !any(nzchar(rows))) stop("empty beginning of file")
  # One copy of those rows is for measuring, and one is for the data.
  pushBack(c(rows, rows), file)
  fields <- lapply(seq_along(rows), function(i) {
    scan(
      file = file, what = "", sep = sep, quote = quote, nlines = 1L, quiet = TRUE,
      na.strings = character(), strip.white = i == 1L || strip.white[1L],
      blank.lines.skip = blank.lines.skip, comment.char = comment.char,
      allowEscapes = allowEscapes, encoding = encoding, skipNul = skipNul
    )
  })
  shape <- .tableShape(fields, if (!missing(header)) header, givenNames, fill, call)
  if (shape$header) .firstRows(file, 1L, sep, quote, comment.char, blank.lines.skip, skipNul)
  garbled <- shape$names[!validUTF8(shape$names)]
  if (check.names && length(garbled) > 0L) {
    stop("invalid multibyte string at '", iconv(garbled[1L], "UTF-8", "UTF-8", sub = "byte"), "'")
  }
  columnNames <- if (check.names) make.names(shape$names, unique = TRUE) else shape$names
  if (shape$labelled) columnNames <- c("row.names", columnNames)

  classes <- .columnClasses(colClasses, columnNames, call)
  what <- lapply(classes, .scanTemplate)
  isGuessed <- is.na(classes) & (seq_along(classes) > 1L | !shape$labelled)
  # scan() converts such a column itself if it is all numbers, which saves a string for each.
  if (numerals == "allow.loss") what[isGuessed] <- list(structure(character(), .guessesNumbers = TRUE))
  names(what) <- columnNames
  data <- scan(
    file = file, what = what, sep = sep, quote = quote, dec = dec, nmax = nrows, skip = 0,
    na.strings = na.strings, quiet = TRUE, fill = fill, strip.white = strip.white,
    blank.lines.skip = blank.lines.skip, multi.line = FALSE, comment.char = comment.char,
    allowEscapes = allowEscapes, flush = flush, encoding = encoding, skipNul = skipNul
  )

  as.is <- .columnsAsIs(as.is, columnNames, call)
  for (i in seq_along(data)) {
    if (!is.na(classes[i])) {
      data[i] <- list(.asColumnClass(data[[i]], classes[i]))
    } else if (isGuessed[i] && is.character(data[[i]])) {
      data[[i]] <- type.convert(
        data[[i]],
        as.is = as.is[i], dec = dec, numerals = numerals, na.strings = character(),
        tryLogical = tryLogical
      )
    }
  }
  data <- data[!classes %in% "NULL"]
  if (missing(row.names)) row.names <- if (shape$labelled) 1L
  .labelledFrame(data, row.names, call)
}

# The column names, whether the first row holds them, and whether the rows start with labels.
# `header` is NULL if it is to be guessed.
.tableShape <- function(fields, header, givenNames, fill, call) {
  fail <- function(message) stop(simpleError(message, call))
  if (length(fields) == 0L) return(list(names = givenNames, header = FALSE, labelled = FALSE))
  nameCount <- length(if (is.null(givenNames)) fields[[1L]] else givenNames)
  width <- max(nameCount, lengths(fields[-1L]))
  oneShort <- width == nameCount + 1L
  if (is.null(header)) header <- oneShort
  labelled <- header && oneShort
  names <- givenNames
  if (is.null(names)) {
    names <- if (header) fields[[1L]] else paste0("V", seq_len(width))
  } else if (header && length(names) != length(fields[[1L]])) {
    warning(simpleWarning("header and 'col.names' are of different lengths", call))
  }
  if (length(names) + labelled < width) fail("more columns than column names")
  if (width == 0L) fail("first five rows are empty: giving up")
  list(names = names, header = header, labelled = labelled)
}

# A class for each column, or NA where it is to be guessed.
.columnClasses <- function(colClasses, columnNames, call) {
  count <- length(columnNames)
  if (is.null(names(colClasses))) {
    if (length(colClasses) > count) {
      message <- sprintf("cols = %d != length(data) = %d", count, length(colClasses))
      warning(simpleWarning(message, call))
    }
    return(rep_len(as.character(colClasses), count))
  }
  if (!all(names(colClasses) %in% columnNames)) {
    warning(simpleWarning("not all columns named in 'colClasses' exist", call))
  }
  as.character(unlist(colClasses))[match(columnNames, names(colClasses))]
}

.scanTemplate <- function(class) {
  switch(class,
    "NULL" = NULL,
    real = ,
    double = ,
    numeric = double(),
    logical = ,
    integer = ,
    complex = ,
    raw = vector(class),
    character()
  )
}

.asColumnClass <- function(column, class) {
  if (!is.character(column)) return(column)
  switch(class,
    character = column,
    factor = as.factor(column),
    Date = as.Date(column),
    POSIXct = as.POSIXct(column),
    methods::as(column, class)
  )
}

.columnsAsIs <- function(as.is, columnNames, call) {
  fail <- function(message) stop(simpleError(message, call))
  count <- length(columnNames)
  if (is.logical(as.is)) return(rep_len(as.is, count))
  if (is.character(as.is)) {
    if (!all(as.is %in% columnNames)) {
      warning(simpleWarning("not all columns named in 'as.is' exist", call))
    }
    return(columnNames %in% as.is)
  }
  if (!is.numeric(as.is)) fail("'as.is' has the wrong type")
  if (any(as.is < 1 | as.is > count)) fail("invalid numeric 'as.is' expression")
  seq_len(count) %in% as.is
}

# `labels` is NULL, the name or number of the column that holds the row names, or the names.
.labelledFrame <- function(columns, labels, call) {
  fail <- function(message) stop(simpleError(message, call))
  count <- if (length(columns) > 0L) length(columns[[1L]]) else 0L
  if (is.null(labels)) {
    return(structure(columns, class = "data.frame", row.names = .set_row_names(count)))
  }
  if (length(labels) == 1L && (is.character(labels) || is.numeric(labels))) {
    position <- if (is.character(labels)) match(labels, names(columns), 0L) else labels
    labels <- columns[[position]]
    columns <- columns[-position]
  } else if (!is.character(labels)) {
    fail("invalid 'row.names' specification")
  }
  if (is.object(labels) || !is.integer(labels)) labels <- as.character(labels)
  if (length(labels) != count) fail("invalid 'row.names' length")
  if (anyDuplicated(labels)) fail("duplicate 'row.names' are not allowed")
  if (anyNA(labels)) fail("missing values in 'row.names' are not allowed")
  structure(columns, class = "data.frame", row.names = labels)
}
