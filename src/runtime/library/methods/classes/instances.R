# Making and validating instances.

new <- function(Class, ...) {
  description <- .findClass(Class)
  # This fails, with the call that R's error shows.
  if (is.null(description)) getClass(Class, where = topenv(parent.frame()))
  if (description$virtual) {
    stop(sprintf("trying to generate an object from a virtual class (\"%s\")", description$name))
  }
  if (!is.null(description$basic)) return(.newBasic(description$name, ...))
  value <- description$prototype
  if (!is.null(description$reference)) {
    value <- .newReference(value, description$reference)
  } else if (!is.null(attr(value, ".xData"))) {
    attr(value, ".xData") <- new.env()
  }
  initialize(value, ...)
}

.newBasic <- function(.name, ...) {
  if (...length() == 0L) return(.slotDefault(.name))
  switch(.name,
    matrix = matrix(...),
    array = array(...),
    environment = list2env(list(...), parent = globalenv()),
    as(if (...length() == 1L) ..1 else c(...), .name)
  )
}

initialize <- .genericObject(function(.Object, ...) standardGeneric("initialize"), "initialize", "methods")

.initializeDefault <- function(.Object, ...) {
  if (is(.Object, "envRefClass")) {
    return(.initializeReference(.Object, ...))
  }
  if (...length() == 0L) {
    return(.Object)
  }
  values <- list(...)
  if (is.null(names(values)) || "" %in% names(values)) {
    unnamed <- if (is.null(names(values))) values else values[names(values) == ""]
    for (part in rev(unnamed)) .Object <- .withInheritedPart(.Object, part)
  }
  .Object <- .fillSlots(.Object, values)
  validObject(.Object)
  .Object
}

# Takes over the contents of an instance of a superclass.
.withInheritedPart <- function(object, part) {
  own <- .findClass(class(object))$slots
  if (isS4(part) && (is(object, class(part)) || is(part, class(object)))) {
    for (name in intersect(.slotNames(part), names(own))) {
      slot(object, name, check = FALSE) <- slot(part, name)
    }
  } else if (".Data" %in% names(own) && (is.vector(unclass(part)) || is(object, class(part)[1L]) ||
    is(object, mode(part)) || is(object, typeof(part)))) {
    fits <- is(unclass(part), own[[".Data"]]) || is(object, mode(part))
    slot(object, ".Data", check = FALSE) <- if (fits) part else as(part, own[[".Data"]])
  } else if (".S3Class" %in% names(own) && any(class(part) %in% is(object))) {
    slot(object, ".Data", check = FALSE) <- part
    attr(object, ".S3Class") <- class(part)
  } else if (is.vector(part) && any(vapply(intersect(is(object), is(part)), isVirtualClass, NA))) {
    slot(object, ".Data", check = FALSE) <- part
  } else if (".xData" %in% names(own) && is.environment(part)) {
    attr(object, ".xData") <- part
  } else {
    text <- sprintf(
      "cannot use object of class %s in new():  class %s does not extend that class",
      dQuote(class(part)[1L]), dQuote(class(object))
    )
    stop(simpleError(text, sys.call(-1L)))
  }
  object
}

validObject <- function(object, test = FALSE, complete = FALSE) {
  .declineForeign(class(object))
  problems <- .slotProblems(object)
  if (complete) problems <- c(problems, .nestedProblems(object))
  for (validityMethod in .validityChecks(object)) {
    if (length(problems) > 0L) break
    verdict <- validityMethod(object)
    if (!isTRUE(verdict)) problems <- as.character(verdict)
  }
  if (length(problems) == 0L) {
    return(TRUE)
  }
  if (test) {
    return(problems)
  }
  numbers <- if (length(problems) > 1L) paste0(seq_along(problems), ": ")
  stop(paste0("invalid class ", dQuote(class(object)), " object: ", numbers, problems, collapse = "\n"))
}

.nestedProblems <- function(object) {
  unlist(lapply(.slotNames(object), function(name) {
    value <- slot(object, name)
    verdict <- if (isS4(value)) validObject(value, test = TRUE, complete = TRUE)
    if (is.character(verdict)) sprintf("In slot \"%s\" of class \"%s\": %s", name, class(value), verdict)
  }))
}

getDataPart <- function(object) object@.Data

setDataPart <- function(object, value, check = TRUE) `slot<-`(object, ".Data", check, value)

S3Class <- function(object) slot(object, ".S3Class")

S3Part <- function(object, strictS3 = FALSE, S3Class = methods::S3Class(object)) {
  if (is.null(attr(object, ".S3Class"))) {
    return(object@.Data)
  }
  force(S3Class)
  for (name in setdiff(.slotNames(object), .slotNames(S3Class[1L]))) attr(object, name) <- NULL
  if (strictS3) {
    return(asS3(object))
  }
  attr(object, "class") <- structure(S3Class[1L], package = "methods")
  object
}
