# The object that `new()` starts from.

.slotDefault <- function(className) {
  description <- .findClass(className)
  if (className == "environment") {
    new.env()
  } else if (className == "vector") {
    logical()
  } else {
    description$prototype
  }
}

# A data frame without rows has no attribute for their names.
.storedSlot <- function(object, name) if (.hasSlot(object, name)) slot(object, name) else character()

.makePrototype <- function(description, own, parents, given) {
  slots <- description$slots
  values <- lapply(own, .slotDefault)
  for (parent in parents) {
    inherited <- .findClass(parent)$prototype
    for (name in setdiff(names(.inheritedSlots(parent)), names(values))) {
      values[name] <- list(if (name == ".xData") emptyenv() else .storedSlot(inherited, name))
    }
  }
  given <- if (is.list(given)) unclass(given) else if (!is.null(given)) list(given)
  if (length(given) > 0L) names(given) <- sub("^$", ".Data", allNames(given))
  .checkPrototype(description, given)
  values[names(given)] <- given
  object <- if (is.null(values[[".Data"]])) .emptyInstance() else values[[".Data"]]
  for (name in setdiff(names(slots), ".Data")) slot(object, name, check = FALSE) <- values[[name]]
  attr(object, "class") <- structure(description$name, package = description$package)
  asS4(object)
}

.checkPrototype <- function(description, given) {
  slots <- description$slots
  unknown <- setdiff(names(given), c(names(slots), ".Data"))
  if (length(unknown) > 0L) {
    stop(
      "in constructing the prototype for class ", dQuote(description$name),
      ": elements in prototype but not in representation:\n", paste(unknown, collapse = "\n"),
      call. = FALSE
    )
  }
  for (name in intersect(names(given), names(slots))) {
    if (is.null(given[[name]]) || is(given[[name]], slots[[name]])) next
    stop(
      "in making the prototype for class ", dQuote(description$name),
      " elements of the prototype failed to match the corresponding slot class: ",
      name, " (class \"", slots[[name]], "\")",
      call. = FALSE
    )
  }
}
