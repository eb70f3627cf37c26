# What crosses by reference. An id is a number as text: positive if rscope gave it, negative if the companion did.

# The companion's environments and pointers that rscope knows. They stay until rscope has let go of them.
exported <- list2env(list(byId = new.env(), byAddress = utils::hashtab("address"), count = 0L, met = list()))

# The records of what rscope owns: mirrors, and the handles of promises and functions. Only `link` may hold
# this table, and nothing else its contents, or sweepBorrowed() would take them to be in use.
link$borrowed <- list2env(list(
  byId = new.env(), byAddress = utils::hashtab("address"), watched = new.env()
))

getByAddress <- utils::gethash
setByAddress <- utils::sethash
removeByAddress <- utils::remhash

newId <- function() as.character(exported$count <- exported$count - 1L)

borrow <- function(id, object, record = object) {
  link$borrowed$byId[[id]] <- record
  setByAddress(link$borrowed$byAddress, object, id)
  record
}

giveBack <- function(id) {
  record <- link$borrowed$byId[[id]]
  removeByAddress(link$borrowed$byAddress, record$env %or% record)
  rm(list = id, envir = link$borrowed$byId)
  unwatchMirror(id)
}

`%or%` <- function(x, y) if (is.null(x)) y else x

# An environment that stands, among the constants of byte code, for a promise or a function of rscope's.
newHandle <- function(id, code) borrow(id, list2env(list(id = id, code = code), parent = emptyenv()))

# A copy, such as one read from a file, is not.
isLiveHandle <- function(handle) identical(link$borrowed$byId[[handle$id]], handle)

# The `refhook` for writing.
nameReference <- function(object) {
  name <- attr(object, "rscope", exact = TRUE)
  if (!is.null(name)) return(name)
  id <- getByAddress(link$borrowed$byAddress, object)
  if (!is.null(id)) return(c("borrowed", id))
  id <- getByAddress(exported$byAddress, object)
  if (is.null(id)) {
    exported$byId[[id <- newId()]] <- object
    setByAddress(exported$byAddress, object, id)
  }
  if (!is.null(attributes(object))) exported$met[[id]] <- object
  c(if (typeof(object) == "environment") "environment" else "pointer", id)
}

# The attributes of a reference go ahead of each step that names it, since dispatch needs them at once.
postAttributes <- function() {
  steps <- list()
  while (length(exported$met) > length(steps)) {
    object <- exported$met[[length(steps) + 1L]]
    step <- list(op = "attributes", of = object, attributes = attributes(object), isS4 = isS4(object))
    steps[[length(steps) + 1L]] <- encode(step)
  }
  if (length(steps) == 0L) return()
  exported$met <- list()
  link$outbox <- c(link$outbox, rev(steps))
}

# The `refhook` for reading.
resolveReference <- function(name) {
  id <- name[[2L]]
  switch(name[[1L]],
    mirror = mirrorNamed(id),
    handle = link$borrowed$byId[[id]],
    exported = exported$byId[[id]],
    kept = {
      link$stepHasParts <- TRUE
      kept$byId[[id]]$value
    },
    lent = arriveOnLoan(kept$byId[[id]]),
    named = get(name[[3L]], asNamespace(id)),
    stdout = stdout(),
    closed = structure(-1L, class = "connection")
  )
}

# A pointer of rscope's is an empty one here, which goes back as itself.
onPointer <- function(step) {
  exported$byId[[step$id]] <- step$pointer
  setByAddress(exported$byAddress, step$pointer, step$id)
}

# Forgets all of the companion's that rscope does not list.
onRetain <- function(step) {
  for (id in setdiff(names(exported$byId), step$ids)) {
    removeByAddress(exported$byAddress, exported$byId[[id]])
    rm(list = id, envir = exported$byId)
  }
  for (id in setdiff(names(kept$byId), step$ids)) forgetValue(id)
}

# Gives back, and lists, what only the table holds. R has no weak references, so the table itself is dropped for
# one collection. Its finalizer then restores it, and those of its contents tell which went with it.
sweepBorrowed <- function() {
  link$isBusy <- TRUE
  link$unused <- character()
  markBorrowed()
  reg.finalizer(link$borrowed, restoreBorrowed)
  link$borrowed <- NULL
  gc(verbose = FALSE)
  unused <- link$unused
  for (id in unused) giveBack(id)
  unused
}

restoreBorrowed <- function(table) link$borrowed <- table

markBorrowed <- function() {
  for (id in names(link$borrowed$byId)) {
    record <- link$borrowed$byId[[id]]
    if (is.null(record$isMarked)) reg.finalizer(record$env %or% record, unusedMarker(id))
    record$isMarked <- TRUE
  }
}

unusedMarker <- function(id) {
  force(id)
  function(object) if (isCurrent(id)) link$unused[[length(link$unused) + 1L]] <- id
}

isCurrent <- function(id) is.null(link$borrowed) || !is.null(link$borrowed$byId[[id]])
