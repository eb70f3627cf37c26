# The arguments that say how the text of a table is written.
.formatArguments <- c(
  "sep", "quote", "comment.char", "blank.lines.skip", "strip.white", "allowEscapes", "encoding", "skipNul"
)

# A connection to read a table from, and whether it was opened for the purpose.
.openedTable <- function(file, fileEncoding) {
  if (inherits(file, "connection")) {
    isOurs <- !isOpen(file)
    if (isOurs) open(file, "rt")
    return(list(connection = file, isOurs = isOurs))
  }
  opened <- if (nzchar(fileEncoding)) file(file, "rt", encoding = fileEncoding) else file(file, "rt")
  list(connection = opened, isOurs = TRUE)
}

.checkedColumnNames <- function(given, call) {
  garbled <- iconv(given[!validUTF8(given)], "UTF-8", "UTF-8", sub = "byte")
  if (length(garbled) > 0L) stop(simpleError(sprintf("invalid multibyte string at '%s'", garbled[1L]), call))
  make.names(given, unique = TRUE)
}

# What scan() is to read each column as. It converts a guessed column itself if that is all numbers, which
# saves a string for each.
.scanTemplates <- function(classes, guessesNumbers) {
  guessing <- structure(character(), .guessesNumbers = TRUE)
  replace(lapply(classes, .scanTemplate), guessesNumbers, list(guessing))
}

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
  isText <- missing(file) && !missing(text)
  if (isText) file <- textConnection(text)
  isReadable <- is.character(file) || inherits(file, "connection")
  .insist(isReadable, "'file' must be a character string or connection")
  input <- .openedTable(file, fileEncoding)
  file <- input$connection
  if (isText || input$isOurs) on.exit(close(file))

  # The first five rows decide the shape.
  format <- mget(.formatArguments)
  sample <- .sampleRows(file, skip, if (nrows < 0L) 5L else min(5L, header + nrows), format)
  shape <- .tableShape(sample, if (!missing(header)) header, if (!missing(col.names)) col.names, call)
  if (shape$header) .dropRow(file, format)
  ownNames <- if (check.names) .checkedColumnNames(shape$names, call) else shape$names
  columnNames <- c(if (shape$labelled) "row.names", ownNames)

  classes <- .columnClasses(colClasses, columnNames, call)
  isGuessed <- is.na(classes) & seq_along(classes) > shape$labelled
  what <- `names<-`(.scanTemplates(classes, isGuessed & numerals == "allow.loss"), columnNames)
  # This is the call that GNU R shows with a malformed line.
  scanned <- scan(
    file = file, what = what, sep = sep, quote = quote, dec = dec, nmax = nrows, skip = 0,
    na.strings = na.strings, quiet = TRUE, fill = fill, strip.white = strip.white,
    blank.lines.skip = blank.lines.skip, multi.line = FALSE, comment.char = comment.char,
    allowEscapes = allowEscapes, flush = flush, encoding = encoding, skipNul = skipNul
  )

  finish <- function(column, class, isGuessed, staysText) {
    if (!is.na(class)) return(.asColumnClass(column, class))
    if (!isGuessed || !is.character(column)) return(column)
    type.convert(
      column,
      na.strings = character(), as.is = staysText, dec = dec, numerals = numerals, tryLogical = tryLogical
    )
  }
  columns <- Map(finish, scanned, classes, isGuessed, .columnsAsIs(as.is, columnNames, call))
  labels <- if (!missing(row.names)) row.names else if (shape$labelled) 1L
  .labelledFrame(columns[!classes %in% "NULL"], labels, call)
}

# The column names, whether the first row holds them, and whether the rows start with labels.
# `header` is NULL if it is to be guessed.
.tableShape <- function(fields, header, givenNames, call) {
  fail <- function(message) stop(simpleError(message, call))
  if (length(fields) == 0L && is.null(givenNames)) fail("no lines available in input")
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
