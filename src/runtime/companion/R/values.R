# Values that both sides remember, so that they cross once and go back as themselves.

kept <- list2env(list(byId = new.env(), byAddress = utils::hashtab("address")))

# A vector this long is remembered wherever it is. references.ts has the same number.
LONG_VECTOR <- 1000L
DEEPEST_WALK <- 20L
# R would refuse an entry in place of these.
CHECKED_ATTRIBUTES <- c("names", "row.names", "class", "dim", "dimnames", "tsp", "comment")

# An entry takes the value's place in a message, where it is written as its attribute.
remember <- function(id, value) {
  entry <- list2env(list(id = id, value = value, bytes = 0, parts = list(), looks = 0L), parent = emptyenv())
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
  forgetElements(entry)
}

onKeep <- function(step) adoptValue(step$id, step$value)

adoptValue <- function(id, value) {
  entry <- remember(id, value)
  if (isColumn(value)) {
    entry$copy <- deepCopy(value)
    noteOutline(entry, outlineOf(entry, "trusting"), link$stepBytes)
  } else {
    takeSnapshot(entry, if (link$stepHasParts) packParts(entry, "trusting") else value, link$stepBytes)
  }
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
    source <- if (isColumn(x)) sourceOf(entry) else if (isLongList(x)) listSource(entry)
    if (is.null(source)) postValue(entry, care) else postColumn(entry, care, source)
  } else if (care == "strict" || care == "usual" && !isOnLoan(entry)) {
    checkUnchanged(entry)
  }
  entry
}

postValue <- function(entry, care) {
  contents <- packParts(entry, care)
  bytes <- post(list(op = "keep", id = entry$id, value = contents))
  takeSnapshot(entry, contents, bytes)
}

# `whole`, with entries in place of the parts that have their own.
packParts <- function(entry, care, whole = entry$value) {
  entry$parts <- list()
  if (typeof(whole) != "list" || isS4(whole)) return(whole)
  packed <- packElements(whole, entry, care, 0L)
  for (name in names(attributes(whole))) {
    if (match(name, CHECKED_ATTRIBUTES, 0L) > 0L) next
    replacement <- packPart(attr(whole, name, exact = TRUE), entry, care, 1L)
    if (!is.null(replacement)) attr(packed, name) <- replacement
  }
  packed
}

# What stands for a part of the value of `owner`, or NULL if it stands for itself.
packPart <- function(x, owner, care, depth) {
  if (is.atomic(x)) return(if (trueLength(x) >= LONG_VECTOR) addPart(x, owner, care))
  if (typeof(x) != "list") return()
  # A list within a value of rscope's has crossed as part of that.
  isApart <- isLongList(x) && (startsWith(owner$id, "-") || !is.null(getByAddress(kept$byAddress, x)))
  if (isApart || holdsPointer(x)) return(addPart(x, owner, care))
  if (isS4(x) || depth > DEEPEST_WALK) return()
  known <- length(owner$parts)
  packed <- packElements(x, owner, care, depth)
  if (length(owner$parts) > known) packed
}

addPart <- function(x, owner, care) {
  part <- entryFor(x, care)
  owner$parts[[length(owner$parts) + 1L]] <- part
}

packElements <- function(x, owner, care, depth) {
  places <- integer()
  packed <- list()
  i <- 0L
  for (element in unclass(x)) {
    i <- i + 1L
    if (missing(element) || is.atomic(element) && length(unclass(element)) < LONG_VECTOR) next
    replacement <- packPart(element, owner, care, depth + 1L)
    if (is.null(replacement)) next
    places[[length(places) + 1L]] <- i
    packed[[length(places)]] <- replacement
  }
  if (length(places) == 0L) x else withElements(x, places, packed)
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
