# Defining reference classes. The `reference` part of a class's description has its fields, their
# defaults and accessors, the locked ones, its methods, and the environment that encloses them.

setRefClass <- function(Class, fields = character(), contains = NULL, methods = NULL,
                        where = topenv(parent.frame()), ...) {
  contains <- vapply(c(contains), function(each) .nameOfClass(each), "")
  inherited <- lapply(setdiff(contains, "VIRTUAL"), .referenceOf)
  if (all(vapply(inherited, is.null, NA))) contains <- c(contains, "envRefClass")
  reference <- .withFields(.inheritedReference(inherited), fields)
  reference$home <- as.environment(where)
  reference$name <- Class
  setClass(Class, contains = contains, where = where, ...)
  .storeReference(Class, .withMethods(reference, methods))
  invisible(getRefClass(Class))
}

.storeReference <- function(Class, reference) {
  description <- .findClass(Class)
  description$reference <- reference
  description$slots[".xData"] <- "environment"
  attr(description$prototype, ".xData") <- emptyenv()
  .storeClass(Class, description)
}

.inheritedReference <- function(parents) {
  merge <- function(part, last = NULL) {
    all <- do.call(c, c(lapply(parents, `[[`, part), list(last)))
    all[!duplicated(names(all))]
  }
  methods <- merge("methods", .standardMethods)
  list(
    fields = merge("fields"), defaults = merge("defaults"), accessors = merge("accessors"),
    locked = unlist(lapply(parents, `[[`, "locked")), methods = methods, inherited = methods,
    origins = merge("origins"), overridden = unlist(lapply(parents, `[[`, "overridden"))
  )
}

.withFields <- function(reference, fields) {
  if (is.null(names(fields))) fields <- structure(rep("ANY", length(fields)), names = unlist(fields))
  for (name in names(fields)) {
    declared <- fields[[name]]
    if (is.function(declared) && !isS4(declared)) {
      reference$fields[name] <- "activeBindingFunction"
      reference$accessors <- replace(as.list(reference$accessors), name, list(declared))
      next
    }
    className <- .nameOfClass(declared)
    if (!isClass(className)) {
      stop("class ", dQuote(className), " for field ", sQuote(name), " is not defined", call. = FALSE)
    }
    reference$fields[name] <- className
    reference$defaults <- replace(as.list(reference$defaults), name, list(.fieldDefault(name, className)))
  }
  reference
}

.fieldDefault <- function(name, className) {
  if (!isVirtualClass(className)) {
    return(.slotDefault(className))
  }
  .formalObject(.emptyInstance(), "uninitializedField", field = name, className = className)
}

.withMethods <- function(reference, methods) {
  if (any(allNames(methods) == "")) stop("arguments to methods() must be named", call. = FALSE)
  for (name in names(methods)) {
    method <- methods[[name]]
    if (is.function(method) && "callSuper" %in% all.names(body(method))) {
      fallback <- .standardMethods[[if (name == "initialize") "initFields" else "callSuper"]]
      overridden <- reference$inherited[[name]]
      attr(method, "superMethod") <- if (is.null(overridden)) fallback else overridden
    }
    reference <- .withOrigin(reference, name)
    others <- reference$methods[names(reference$methods) != name]
    reference$methods <- c(if (!is.null(method)) structure(list(method), names = name), others)
  }
  reference
}

# A method that is overridden is still listed, as "name#Class".
.withOrigin <- function(reference, name) {
  origin <- c(reference$origins[names(reference$origins) == name], "envRefClass")[[1L]]
  if (name %in% names(reference$inherited) && origin != reference$name) {
    reference$overridden <- c(reference$overridden, paste0(name, "#", origin))
  }
  reference$origins[name] <- reference$name
  reference
}

getRefClass <- function(Class, where = topenv(parent.frame())) {
  .insist(is.environment(where), "invalid 'where' argument")
  description <- .requireClass(if (is(Class, "envRefClass")) class(Class) else Class)
  if (is.null(description$reference)) {
    stop("class ", dQuote(description$name), " is defined but is not a reference class")
  }
  generator <- .generator(description)
  .formalObject(generator, "refObjectGenerator", .xData = .generatorMembers(description$name))
}

.generatorMembers <- function(Class) {
  members <- list(
    className = Class,
    new = function(...) methods::new(Class, ...),
    fields = function() c(character(), .referenceOf(Class)$fields),
    methods = function(...) .generatorMethods(Class, ...),
    lock = function(...) .lockFields(Class, c(...)),
    accessors = function(Fields) .addAccessors(Class, Fields),
    show = function() .showReferenceClass(Class, "Generator for class"),
    help = function(topic) .showMethodHelp(Class, as.character(substitute(topic))),
    trace = .standardMethods$trace,
    untrace = .standardMethods$untrace
  )
  env <- list2env(members, parent = emptyenv())
  makeActiveBinding("def", function() getClass(Class), env)
  env
}

.generatorMethods <- function(Class, ...) {
  reference <- .referenceOf(Class)
  if (...length() == 0L) {
    return(sort(c(names(reference$methods), reference$overridden)))
  }
  methods <- if (is.list(..1)) c(...) else list(...)
  invisible(.storeReference(Class, .withMethods(reference, methods)))
}

.requireFields <- function(Class, fields) {
  unknown <- setdiff(fields, names(.referenceOf(Class)$fields))
  if (length(unknown) > 0L) {
    stop(sQuote(unknown[1L]), " is not a field in class ", dQuote(Class), call. = FALSE)
  }
}

.lockFields <- function(Class, fields) {
  reference <- .referenceOf(Class)
  if (length(fields) == 0L) {
    return(as.character(reference$locked))
  }
  .requireFields(Class, fields)
  reference$locked <- union(reference$locked, fields)
  invisible(.storeReference(Class, reference))
}

.addAccessors <- function(Class, fields) {
  .requireFields(Class, fields)
  methods <- list()
  for (name in fields) {
    field <- as.name(name)
    suffix <- paste0(toupper(substr(name, 1L, 1L)), substring(name, 2L))
    setter <- call("{", call("<<-", field, quote(value)), quote(invisible(.self)))
    methods[[paste0("get", suffix)]] <- as.function(list(field))
    methods[[paste0("set", suffix)]] <- as.function(c(alist(value = ), setter))
  }
  .generatorMethods(Class, methods)
}
