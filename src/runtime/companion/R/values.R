# Values that both sides remember, so that they cross once and go back as themselves.

kept <- list2env(list(byId = new.env(), byAddress = utils::hashtab("address")))

# A vector this long is remembered wherever it is. references.ts has the same number.
LONG_VECTOR <- 1000L
DEEPEST_WALK <- 20L

# An entry takes the value's place in a message, where it is written as its attribute.
remember <- function(id, value) {
  entry <- list2env(list(id = id, value = value, bytes = 0, parts = list()), parent = emptyenv())
  kept$byId[[id]] <- entry
  setByAddress(kept$byAddress, value, entry)
  attr(entry, "rscope") <- c("kept", id)
  entry
}

forgetValue <- function(id) {
  entry <- kept$byId[[id]]
  isLatest <- identical(getByAddress(kept$byAddress, entry$value), entry)
  if (isLatest) removeByAddress(kept$byAddress, entry$value)
  rm(list = id, envir = kept$byId)
}

onKeep <- function(step) {
  entry <- remember(step$id, step$value)
  takeSnapshot(entry, packParts(entry, "trusting"), link$stepBytes)
}

# Such a value is part of something that compiled code looks after, and a copy would not be.
holdsPointer <- function(x) {
  for (attribute in attributes(x)) if (typeof(attribute) == "externalptr") return(TRUE)
  FALSE
}

# `x` as it goes in a message. `care` says how far a value that crossed before is taken to be unchanged.
pack <- function(x, care = "usual") {
  isWorthKeeping <- switch(typeof(x),
    closure = , list = , S4 = , object = TRUE,
    logical = , integer = , double = , complex = , character = , raw = {
      !is.null(attributes(x)) || length(x) >= LONG_VECTOR
    },
    FALSE
  )
  if (isWorthKeeping) entryFor(x, care) else x
}

entryFor <- function(x, care) {
  entry <- getByAddress(kept$byAddress, x)
  if (is.null(entry)) {
    entry <- remember(newId(), x)
    contents <- packParts(entry, care)
    bytes <- post(list(op = "keep", id = entry$id, value = contents))
    takeSnapshot(entry, contents, bytes)
  } else if (care == "strict" || care == "usual" && !isOnLoan(entry)) {
    checkUnchanged(entry)
  }
  entry
}

# The value, with entries in place of the parts that have their own.
packParts <- function(entry, care) {
  parts <- list()
  packPart <- function(part) parts[[length(parts) + 1L]] <<- entryFor(part, care)
  packList <- function(x, depth) {
    if (typeof(x) != "list" || isS4(x) || depth > DEEPEST_WALK) return(x)
    places <- integer()
    packed <- list()
    i <- 0L
    for (element in unclass(x)) {
      i <- i + 1L
      if (missing(element)) next
      replacement <- switch(typeof(element),
        list = if (holdsPointer(element)) packPart(element) else packList(element, depth + 1L),
        logical = , integer = , double = , complex = , character = , raw = {
          if (length(unclass(element)) >= LONG_VECTOR) packPart(element) else next
        },
        next
      )
      if (identical(.Internal(address(replacement)), .Internal(address(element)))) next
      places[[length(places) + 1L]] <- i
      packed[[length(places)]] <- replacement
    }
    if (length(places) == 0L) x else withElements(x, places, packed)
  }
  contents <- packList(entry$value, 0L)
  entry$parts <- parts
  contents
}

# `x[places] <- elements`, with no dispatch, and with the attributes left in their order.
withElements <- function(x, places, elements) {
  classes <- oldClass(x)
  if (!is.null(classes)) oldClass(x) <- "rscope_plain"
  x[places] <- elements
  if (!is.null(classes)) oldClass(x) <- classes
  x
}

# A function of a package that rscope has itself goes by its name, since each side calls its own.
packNamed <- function(x, name) {
  home <- if (typeof(x) == "closure") environment(x)
  isOwn <- isNamespace(home) && environmentName(home) %in% link$ownPackages
  if (!isOwn || !identical(x, get0(name, home, inherits = FALSE))) return(pack(x))
  structure(new.env(), rscope = c("named", environmentName(home), name))
}
