# Sinks and connections.

# Sinks that only lead output past the companion's own, to one of rscope's that was started later.
link$bypasses <- 0L

sinkState <- function() {
  list(
    sinks = .Internal(sink.number(TRUE)) - link$bypasses,
    divertsMessages = .Internal(sink.number(FALSE)) != 2L
  )
}

# What rscope has printed while the latest sink was the companion's.
onWrite <- function(step) cat(step$text, file = if (step$stream == "stdout") stdout() else stderr())

onBypass <- function(step) {
  if (step$isOn) sink(getConnection(1L)) else sink()
  link$bypasses <- link$bypasses + if (step$isOn) 1L else -1L
}

# A connection of rscope's moves here for good, so that compiled code can use it too.
reopenConnection <- function(opening, env, written, position, text) {
  connection <- eval(opening, env)
  if (!is.null(written)) {
    isText <- summary(connection)$text == "text"
    if (isText) cat(rawToChar(written), file = connection) else writeBin(written, connection)
  }
  if (!is.null(position)) seek(connection, position, rw = "read")
  if (nzchar(text) && isOpen(connection, "w")) cat(text, file = connection)
  if (nzchar(text) && !isOpen(connection, "w")) pushBack(text, connection, newLine = FALSE)
  connection
}
