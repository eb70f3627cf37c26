# Columns, which are long vectors. rscope is given the outline of one, and its elements only when something reads them.
# They go through a file. A debugger has that written at once, since it may need them after a change or a crash.

# The elements of a shorter one cost less than a file does.
FILED_LENGTH <- 10000L
FILED_BYTES <- 8 * FILED_LENGTH
LONG_LIST <- 100L

isColumn <- function(x) {
  switch(typeof(x), logical = , integer = , double = , character = trueLength(x) >= LONG_VECTOR, FALSE)
}

# A table is not one, however wide, since its columns are apt to go on into other tables.
isLongList <- function(x) {
  typeof(x) == "list" && trueLength(x) >= LONG_LIST && !isS4(x) && is.null(.row_names_info(x, 0L)) && !holdsPointer(x)
}

# Whatever its class says.
trueLength <- function(x) length(unclass(x))

bare <- function(x) if (is.null(attributes(x))) x else `attributes<-`(x, NULL)

# The long vectors among its attributes are columns too.
outlineOf <- function(entry, care) {
  x <- entry$value
  list(type = typeof(x), length = trueLength(x), attributes = packParts(entry, care, attributes(x)), isS4 = isS4(x))
}

noteOutline <- function(entry, outline, bytes) {
  entry$isColumn <- TRUE
  takeSnapshot(entry, outline, bytes + elementBytes(entry))
}

elementBytes <- function(entry) entry$listBytes %or% (8 * trueLength(entry$value))

postColumn <- function(entry, care, source) {
  outline <- outlineOf(entry, care)
  bytes <- post(list(op = "column", id = entry$id, outline = outline, source = source, bytes = elementBytes(entry)))
  noteOutline(entry, outline, bytes)
}

# Where rscope is to find the elements as they are now. With nothing in it, rscope will ask.
sourceOf <- function(entry, isWanted = columns$isEager) {
  forgetElements(entry)
  x <- entry$value
  isShort <- trueLength(x) < FILED_LENGTH
  if (is.list(x)) return(listSource(entry) %or% inlineSource(entry))
  if (isShort) return(inlineSource(entry))
  if (!isWanted) return(list())
  stored <- storedForm(bare(x))
  fileSource(entry, stored, if (is.character(x)) dataBytes(stored)) %or% inlineSource(entry)
}

# A long list is a column if it is all data. Only serializing shows that, so it is written at once.
listSource <- function(entry) {
  stored <- bare(entry$value)
  bytes <- orNull(dataBytes(stored))
  if (length(bytes) < FILED_BYTES) return()
  entry$listBytes <- length(bytes)
  fileSource(entry, stored, bytes)
}

# A disk may be full, and a script may have used up the connections.
fileSource <- function(entry, stored, bytes) {
  entry$file <- orNull(writeColumn(stored, bytes))
  if (!is.null(entry$file)) list(file = basename(entry$file))
}

inlineSource <- function(entry) {
  entry$copy <- deepCopy(entry$value)
  list(elements = bare(entry$value))
}

orNull <- function(value) tryCatch(value, error = function(failure) NULL, warning = function(failure) NULL)

# This is answered at once and by itself, since rscope may be in the middle of anything.
onFetchColumn <- function(step) {
  wasSuspended <- .Internal(interruptsSuspended(TRUE))
  post(sourceOf(kept$byId[[step$id]], isWanted = TRUE))
  send()
  receive()
  .Internal(interruptsSuspended(wasSuspended))
}

# rscope has no more use for the elements that it was given, unless it goes back.
forgetElements <- function(entry) {
  if (!is.null(entry$file)) retireFile(entry$file)
  entry$file <- entry$copy <- NULL
  entry$looks <- 0L
}

# A column of rscope's. Its elements are the next part of the message.
onColumn <- function(step) {
  x <- nextPart()
  x <- if (is.null(step$texts)) as.vector(x, step$type) else step$texts[x]
  for (i in seq_along(step$attributes)) attr(x, names(step$attributes)[[i]]) <- step$attributes[[i]]
  adoptValue(step$id, if (step$isS4) asS4(x) else x)
}
