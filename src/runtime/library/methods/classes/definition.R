# Defining classes. A class is described by a list, which the class table keeps.

.findClass <- function(Class) {
  stored <- .storedClass(Class)
  found <- if (is.null(stored)) .builtInClass(.nameOfClass(Class)) else stored
  if (is.null(found)) .declineForeign(Class)
  found
}

.requireClass <- function(Class) {
  found <- .findClass(Class)
  if (is.null(found)) stop(simpleError(paste(dQuote(Class), "is not a defined class"), sys.call(-1L)))
  found
}

representation <- function(...) {
  parts <- list(...)
  slotNames <- allNames(parts)
  repeated <- slotNames[duplicated(slotNames) & nzchar(slotNames)]
  if (length(repeated) > 0L) stop("duplicate class slot names: ", toString(sQuote(repeated)))
  parts
}

prototype <- function(...) structure(list(...), class = "classPrototypeDef")

setClass <- function(Class, representation = list(), prototype, contains = character(),
                     validity = NULL, access, where = topenv(parent.frame()), version,
                     sealed = FALSE, package = .packageAt(where), S3methods = FALSE, slots) {
  .refuseGiven(
    "setClass",
    access = !missing(access), version = !missing(version), S3methods = S3methods
  )
  if (isSealedClass(Class)) {
    stop(dQuote(Class), " has a sealed class definition and cannot be redefined")
  }
  declared <- vapply(as.list(representation), function(part) .nameOfClass(part), "")
  isSlot <- nzchar(allNames(declared))
  parents <- c(unname(declared[!isSlot]), vapply(c(contains), function(x) .nameOfClass(x), ""))
  own <- c(declared[isSlot], if (!missing(slots)) .slotClasses(slots))
  virtual <- "VIRTUAL" %in% parents || length(own) + length(parents) == 0L && missing(prototype)
  parents <- setdiff(parents, "VIRTUAL")
  for (parent in parents[!vapply(parents, isClass, NA)]) {
    stop(
      "no definition was found for superclass ", dQuote(parent),
      " in the specification of class ", dQuote(Class)
    )
  }
  undefined <- own[!vapply(own, isClass, NA) & own != Class]
  if (length(undefined) > 0L) {
    warning(
      "undefined slot classes in definition of \"", Class, "\": ",
      paste0(names(undefined), "(class \"", undefined, "\")", collapse = ", "),
      call. = FALSE
    )
  }
  description <- list(
    name = Class, package = package, home = .homeAt(where), virtual = virtual, sealed = sealed,
    validity = validity, slots = .allSlots(Class, own, parents)
  )
  description$prototype <- .makePrototype(description, own, parents, if (!missing(prototype)) prototype)
  .defineClass(description, parents)
  invisible(.generator(description))
}

.defineClass <- function(description, parents) {
  unions <- Filter(isClassUnion, .parentsOf(description$name))
  .setParents(description$name, union(parents, unions))
  .storeClass(description$name, description)
}

.generator <- function(description) {
  name <- structure(description$name, package = description$package)
  generator <- as.function(c(alist(... = ), call("new", description$name, quote(...))), globalenv())
  .formalObject(generator, "classGeneratorFunction", className = name, package = description$package)
}

# Slots given by their names alone may hold anything.
.slotClasses <- function(slots) {
  classes <- vapply(as.list(slots), function(each) .nameOfClass(each), "")
  if (is.null(names(slots))) structure(rep("ANY", length(classes)), names = classes) else classes
}

.inheritedSlots <- function(parent) {
  description <- .findClass(parent)
  if (parent == "environment") {
    c(.xData = parent)
  } else if (isTRUE(description$basic)) {
    c(.Data = parent)
  } else {
    description$slots
  }
}

.allSlots <- function(Class, own, parents) {
  inherited <- unlist(lapply(parents, .inheritedSlots))
  for (name in intersect(names(own), names(inherited))) {
    if (!extends(own[[name]], inherited[[name]])) {
      stop(
        "Definition of slot ", sQuote(name), ", in class ", dQuote(Class),
        ", is not compatible with a superclass",
        call. = FALSE
      )
    }
  }
  slots <- c(own, inherited)
  slots <- slots[!duplicated(names(slots))]
  if (length(slots) == 0L) character() else slots[order(names(slots) != ".Data")]
}

setValidity <- function(Class, method, where = topenv(parent.frame())) {
  description <- .requireClass(Class)
  if (!is.null(method) && (!is.function(method) || length(formals(method)) != 1L)) {
    stop("validity method must have one argument")
  }
  .homeAt(where)
  description$validity <- method
  .storeClass(Class, description)
  getClass(Class)
}

removeClass <- function(Class, where = topenv(parent.frame())) {
  description <- .storedClass(Class)
  if (is.null(description) || missing(where) && length(.placesOf(description, where)) == 0L) {
    warning("class definition for ", dQuote(Class), " not found (no action taken)")
    return(FALSE)
  }
  # R reports success even where there was nothing to remove.
  if (missing(where) || .isHomeOf(.homeAt(where), description)) {
    .storeClass(Class, NULL)
    .setParents(Class, character())
  }
  TRUE
}

sealClass <- function(Class, where = topenv(parent.frame())) {
  description <- .requireClass(Class)
  .homeAt(where)
  description$sealed <- TRUE
  .storeClass(Class, description)
  invisible(getClass(Class))
}
