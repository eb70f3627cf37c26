# Asking about classes. As in R, a class is known from any `where` unless `inherits` is FALSE.

isClass <- function(Class, formal = TRUE, where = topenv(parent.frame())) !is.null(.findClass(Class))

isVirtualClass <- function(Class, formal = TRUE, where = topenv(parent.frame())) {
  isTRUE(.findClass(Class)$virtual)
}

isClassUnion <- function(Class) !is.null(.findClass(Class)$members)

isSealedClass <- function(Class, where = topenv(parent.frame())) {
  description <- .findClass(Class)
  isTRUE(description$sealed) || isTRUE(description$basic)
}

extends <- function(class1, class2, maybe = TRUE, fullInfo = FALSE) {
  .refuseGiven("extends", fullInfo = fullInfo)
  lineage <- names(.lineage(class1))
  if (missing(class2)) lineage else .nameOfClass(class2) %in% c(lineage, "ANY")
}

getSlots <- function(x) {
  if (!isClass(x)) stop("no definition of class ", dQuote(x))
  .findClass(x)$slots
}

slotNames <- function(x) .slotNames(x)

.slotNames <- function(x) {
  namesClass <- is.character(x) && length(x) == 1L && !isS4(x) || !is.null(attr(x, "className"))
  as.character(names(.findClass(if (namesClass) x else class(x))$slots))
}

getValidity <- function(ClassDef) .findClass(ClassDef)$validity

getAllSuperClasses <- function(ClassDef, simpleOnly = TRUE) extends(ClassDef)[-1L]

getClass <- function(Class, .Force = FALSE, where = topenv(parent.frame())) {
  if (!.Force) .requireClass(Class)
  getClassDef(Class)
}

getClassDef <- function(Class, where = topenv(parent.frame()), package = packageSlot(Class),
                        inherits = TRUE) {
  description <- .findClass(Class)
  if (is.null(description)) {
    return(NULL)
  }
  if (!inherits && !.isHomeOf(where, description) && !identical(package, description$package)) {
    return(NULL)
  }
  name <- description$name
  descendants <- Filter(function(other) other != name && extends(other, name), .linkedClasses())
  subclasses <- lapply(structure(descendants, names = descendants), .extension, name)
  ancestors <- extends(name)[-1L]
  .formalObject(
    .emptyInstance(),
    if (is.null(description$reference)) "classRepresentation" else "refClassRepresentation",
    slots = as.list(description$slots),
    contains = lapply(structure(ancestors, names = ancestors), .extension, from = name),
    virtual = description$virtual, prototype = description$prototype, validity = description$validity,
    className = structure(name, package = description$package), package = description$package,
    subclasses = subclasses[order(vapply(subclasses, function(each) each@distance, 0))],
    sealed = isSealedClass(name)
  )
}

.extension <- function(from, to) {
  distance <- .lineage(from)[[to]]
  by <- if (distance > 1L) Find(function(parent) extends(parent, to), .parentsOf(from))
  .formalObject(
    .emptyInstance(), "SClassExtension",
    subClass = from, superClass = to, by = as.character(by), distance = as.numeric(distance)
  )
}

showClass <- function(Class, complete = TRUE, propertiesAreCalled = "Slots") {
  .declineForeign(Class)
  definition <- getClass(Class)
  name <- definition@className
  origin <- if (definition@package == ".GlobalEnv") "in" else "package"
  if (definition@virtual) cat("Virtual ")
  cat("Class \"", name, "\" [", origin, " \"", definition@package, "\"]\n", sep = "")
  if (length(definition@slots) > 0L) {
    cat("\n", propertiesAreCalled, ":\n", sep = "")
    .printProperties(unlist(definition@slots))
  } else {
    cat(sprintf("\nNo %s, prototype of class \"%s\"\n", propertiesAreCalled, .prototypeClass(definition)))
  }
  .printExtensions("Extends", definition@contains, complete)
  .printExtensions("Known Subclasses", definition@subclasses, complete)
  invisible(NULL)
}

.prototypeClass <- function(definition) {
  found <- class(definition@prototype)[1L]
  if (found == definition@className && typeof(definition@prototype) == "S4") "S4" else found
}

.printProperties <- function(classes) {
  cells <- format(c(names(classes), unname(classes)), justify = "right")
  labels <- list(c("Name: ", "Class:"), character(length(classes)))
  print(matrix(cells, nrow = 2L, byrow = TRUE, dimnames = labels), quote = FALSE)
}

.printExtensions <- function(title, extensions, complete) {
  if (!complete) extensions <- Filter(function(each) each@distance == 1, extensions)
  if (length(extensions) == 0L) {
    return()
  }
  routes <- vapply(extensions, .describeRoute, "")
  quoted <- paste0("\"", names(extensions), "\"")
  cat("\n", title, ": ", sep = "")
  if (all(routes == ", directly")) {
    cat(toString(quoted), "\n", sep = "")
  } else {
    cat("\n", paste0("Class ", quoted, routes, "\n"), sep = "")
  }
}

.describeRoute <- function(extension) {
  if (extension@distance > 1) {
    sprintf(", by class \"%s\", distance %d", extension@by, extension@distance)
  } else if (identical(unname(.findClass(extension@subClass)$slots[".Data"]), extension@superClass) &&
    isTRUE(.findClass(extension@superClass)$basic)) {
    ", from data part"
  } else {
    ", directly"
  }
}

getClasses <- function(where = topenv(parent.frame()), inherits = FALSE) {
  isThere <- function(name) {
    description <- .storedClass(name)
    !is.null(description) &&
      (.isHomeOf(where, description) || inherits && .isVisibleFrom(description$home, where))
  }
  sort(Filter(isThere, .linkedClasses()))
}

findClass <- function(Class, where = topenv(parent.frame())) .placesOf(.findClass(Class), where)

isClassDef <- function(object) is(object, "classRepresentation")

selectSuperClasses <- function(Class, dropVirtual = FALSE, namesOnly = FALSE, directOnly = TRUE) {
  isWanted <- function(extension) {
    (!directOnly || extension@distance == 1) && (!dropVirtual || !isVirtualClass(extension@superClass))
  }
  extensions <- Filter(isWanted, getClass(Class)@contains)
  if (namesOnly) as.character(names(extensions)) else extensions
}

classLabel <- function(Class) paste0("\"", .nameOfClass(Class), "\"")
