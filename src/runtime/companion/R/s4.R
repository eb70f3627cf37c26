# One set of S4 classes and methods. The script's own are defined here too, so that packages can use them.

formal <- list2env(list(home = new.env(), defined = list()))

# The classes that this one extends, with their distances, or NULL if there is no such class.
classLineage <- function(name) {
  definition <- methods::getClassDef(name)
  if (is.null(definition) || name %in% names(formal$defined$classes)) return()
  distances <- vapply(definition@contains, function(extension) extension@distance, 0)
  c(structure(0, names = name), distances)
}

checkSlot <- function(className, name, valueClass) methods::checkAtAssignment(className, name, valueClass)

defineFormally <- function(definitions) {
  changed <- function(now, before) now[Filter(function(key) !identical(now[[key]], before[[key]]), names(now))]
  classes <- changed(definitions$classes, formal$defined$classes)
  methods <- changed(definitions$methods, formal$defined$methods)
  formal$defined <- definitions
  formal$home$.packageName <- ".GlobalEnv"
  # rscope has checked them, and has said all that there is to say. What R will not take stays rscope's alone.
  quietly <- function(define) {
    function(definition) tryCatch(suppressMessages(suppressWarnings(define(definition))), error = identity)
  }
  lapply(classes, quietly(defineClass))
  lapply(methods, quietly(defineMethod))
  NULL
}

defineClass <- function(class) {
  where <- formal$home
  if (!is.null(class$members)) return(methods::setClassUnion(class$name, class$members, where))
  if (class$isOld) return(methods::setOldClass(c(class$name, class$parents), where = where))
  methods::setClass(
    class$name, slots = class$slots, contains = c(class$parents, if (class$virtual) "VIRTUAL"),
    prototype = do.call(methods::prototype, class$prototype, quote = TRUE), validity = class$validity,
    package = class$package, where = where
  )
}

defineMethod <- function(method) {
  signature <- method$signature
  if (method$generic == "coerce") {
    methods::setAs(signature[[1L]], signature[[2L]], function(from) method$fn(from), where = formal$home)
  } else {
    methods::setMethod(method$generic, signature, method$fn, where = formal$home)
  }
}
