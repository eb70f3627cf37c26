# What every reference class object can do.

.referenceOf <- function(Class) .findClass(Class)$reference

.initializeReference <- function(.Object, ...) {
  if (is.null(.referenceOf(class(.Object))$methods[["initialize"]])) {
    initRefFields(.Object, ...)
  } else {
    .Object$initialize(...)
  }
  if (!is.null(.referenceOf(class(.Object))$methods[["finalize"]])) {
    reg.finalizer(.Object@.xData, .finalizeReference, onexit = TRUE)
  }
  if (...length() > 0L && length(.validityChecks(.Object)) > 0L) validObject(.Object)
  .Object
}

.finalizeReference <- function(fields) fields$.self$finalize()

initRefFields <- function(.Object, ...) {
  values <- list(...)
  labels <- allNames(values)
  for (parent in values[labels == ""]) {
    if (!is(parent, "envRefClass")) {
      stop("unnamed arguments to $new() must be objects from the class or a reference superclass")
    }
    .copyFields(parent, .Object)
  }
  for (i in which(labels != "")) .setField(.Object, labels[i], values[[i]])
  invisible(.Object)
}

.setField <- function(object, name, value) {
  if (!exists(name, object@.xData, inherits = FALSE)) {
    stop(sQuote(name), " is not a field in class ", dQuote(class(object)), call. = FALSE)
  }
  assign(name, value, envir = object@.xData)
}

.copyFields <- function(from, to, deep = FALSE) {
  stored <- function(object) names(.referenceOf(class(object))$defaults)
  for (name in intersect(stored(from), stored(to))) {
    value <- get(name, from@.xData)
    if (deep && is(value, "envRefClass") && !is.null(value[[".self"]])) value <- value$copy()
    assign(name, value, envir = to@.xData)
  }
  to
}

.showReference <- function(object) {
  cat("Reference class object of class \"", class(object), "\"\n", sep = "")
  for (name in names(.referenceOf(class(object))$fields)) {
    cat("Field \"", name, "\":\n", sep = "")
    show(get(name, object@.xData))
  }
}

# These run enclosed by an object's fields, which may hide any name: hence the `::`.
.standardMethods <- list(
  field = function(name, value) {
    if (base::missing(value)) {
      base::get(name, .self@.xData, inherits = FALSE)
    } else {
      methods:::.setField(.self, name, value)
    }
  },
  trace = function(...) base:::.unsupported("the 'trace' method of reference classes"),
  getRefClass = function(Class = base::class(.self)) methods::getRefClass(Class),
  initFields = function(...) methods::initRefFields(.self, ...),
  copy = function(shallow = FALSE) {
    methods:::.copyFields(.self, methods::new(base::class(.self)), deep = !shallow)
  },
  callSuper = function(...) base::invisible(NULL),
  .objectPackage = ".GlobalEnv",
  export = function(Class) {
    if (methods::extends(Class, "envRefClass")) {
      methods:::.copyFields(.self, methods::new(Class))
    } else {
      methods::as(.self, Class)
    }
  },
  untrace = function(...) base:::.unsupported("the 'untrace' method of reference classes"),
  getClass = function(Class = base::class(.self)) methods::getClass(Class),
  show = function() methods:::.showReference(.self),
  usingMethods = function(...) base::invisible(NULL),
  .objectParent = globalenv(),
  import = function(value, Class = base::class(value)) {
    base::invisible(methods:::.copyFields(methods::as(value, Class), .self))
  }
)
