# Messages to and from rscope. A message is a series of steps, each a serialized list whose `op` says what to do.
# The last step hands over the turn.

link <- list2env(list(
  inbox = list(), stepsRead = 0L, outbox = list(),
  # True except while a job runs. A finalizer that fires meanwhile must not start a message of its own.
  isBusy = TRUE,
  # True in a forked child, which shares the socket.
  isCutOff = FALSE
))

# Above this size, joining the parts of a message costs more than writing each by itself.
JOINED_BYTES <- 65536
# The longest wait that every system allows: the user may sit at a breakpoint for days.
WAIT_SECONDS <- 30 * 24 * 3600

# The parts of a message from rscope are steps, which are raw, and the elements of columns. See channel.ts.
PART_TYPES <- c("raw", "integer", "double")

# serialize() is given a preamble later, which the link does without.
plainSerialize <- serialize

MUFFLER <- list(function(warning) invokeRestart("muffleWarning"))

connect <- function() {
  address <- strsplit(Sys.getenv("RSCOPE_LINK"), " ", fixed = TRUE)[[1L]]
  Sys.unsetenv("RSCOPE_LINK")
  link$socket <- socketConnection(
    "127.0.0.1", as.integer(address[[1L]]),
    open = "r+b", blocking = TRUE, timeout = WAIT_SECONDS, options = "no-delay"
  )
  writeBin(charToRaw(address[[2L]]), link$socket)
  # Otherwise closeAllConnections() would close the link.
  allConnections <- getAllConnections
  replaceFunction(baseenv(), "getAllConnections", function() setdiff(allConnections(), link$socket))
}

# Version 2 of the format spells out the vectors that only a package's compiled code could expand.
encode <- function(x, refhook = nameReference) {
  # R warns whenever it writes a package's environment. This is withCallingHandlers() without its cost.
  .Internal(.addCondHands("warning", MUFFLER, globalenv(), NULL, TRUE))
  plainSerialize(x, NULL, ascii = FALSE, xdr = FALSE, version = 2L, refhook = refhook)
}

# Adds a step to the next message, after any that its contents need, and gives its size.
post <- function(step) {
  force(step)
  bytes <- encode(step)
  postAttributes()
  link$outbox[[length(link$outbox) + 1L]] <- bytes
  length(bytes)
}

# Tells rscope all that has changed, then `step`, and waits for its next message.
exchange <- function(step) {
  wasSuspended <- .Internal(interruptsSuspended(TRUE))
  postMirrorChanges()
  postStateChanges()
  post(step)
  send()
  receive()
  .Internal(interruptsSuspended(wasSuspended))
}

send <- function() {
  steps <- link$outbox
  link$outbox <- list()
  sizes <- lengths(steps)
  total <- 8 * (1 + length(sizes)) + sum(as.double(sizes))
  parts <- c(list(writeBin(c(total, length(sizes), sizes), raw())), steps)
  # Whatever compiled code has printed comes first.
  .Internal(flush(getConnection(1L)))
  if (total < JOINED_BYTES) parts <- list(unlist(parts))
  for (part in parts) writeBin(part, link$socket)
}

receive <- function() {
  count <- readBin(link$socket, "double")
  if (length(count) == 0L) onQuit()
  header <- readBin(link$socket, "double", 2 * count)
  readPart <- function(i) readBin(link$socket, PART_TYPES[[header[[count + i]]]], header[[i]])
  link$inbox <- lapply(seq_len(count), readPart)
  link$stepsRead <- 0L
}

nextPart <- function() {
  # A message of no steps is a nudge, which only wakes an event loop.
  while (link$stepsRead == length(link$inbox)) receive()
  index <- link$stepsRead <- link$stepsRead + 1L
  part <- link$inbox[[index]]
  link$inbox[index] <- list(NULL)
  part
}

# Steps are decoded one by one, since each may name what the one before has made.
nextStep <- function() {
  bytes <- nextPart()
  link$stepBytes <- length(bytes)
  link$stepHasParts <- FALSE
  unserialize(bytes, resolveReference)
}
