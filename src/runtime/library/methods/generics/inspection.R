# Asking about generics and their methods.

getGeneric <- function(f, mustFind = FALSE, where = topenv(parent.frame()), package = "") {
  name <- .genericName(f)
  found <- get0(name, as.environment(where), mode = "function")
  if (is(found, "genericFunction") || .dispatchesInternally(name)) {
    return(found)
  }
  if (mustFind) stop("no generic function found for ", sQuote(name))
  NULL
}

isGeneric <- function(f, where = topenv(parent.frame()), fdef = NULL, getName = FALSE) {
  if (is.null(fdef)) fdef <- getGeneric(f, where = where)
  isGeneric <- is(fdef, "genericFunction") || !is.null(fdef) && length(.methodsOf(f)) > 0L
  if (isGeneric && getName) f else isGeneric
}

getGenerics <- function(where = globalenv(), searchForm = FALSE) {
  .refuseGiven("getGenerics", searchForm = searchForm)
  env <- as.environment(where)
  defined <- Filter(function(name) is(env[[name]], "genericFunction"), ls(env))
  sort(union(defined, .genericsAt(env)))
}

.methodsAt <- function(name, where) Filter(function(method) .isHomeOf(where, method), .methodsOf(name))

.genericsAt <- function(where) Filter(function(name) length(.methodsAt(name, where)) > 0L, .genericsWithMethods())

getGroupMembers <- function(group, recursive = FALSE, character = TRUE) {
  .refuseGiven("getGroupMembers", character = !character)
  members <- .groupMembers(group)
  if (length(members) == 0L) stop(sQuote(group), " is not a generic function (or not visible)")
  if (recursive && group == "Ops") unlist(lapply(members, getGroupMembers)) else members
}

.padded <- function(classes, width) c(classes, rep("ANY", width - length(classes)))

.methodObject <- function(name, method, target = method$signature) {
  if (is.primitive(method$fn)) {
    return(method$fn)
  }
  width <- max(length(target), length(method$signature))
  labelled <- function(classes) structure(.padded(classes, width), names = .signatureOf(name)[1:width])
  .formalObject(
    method$fn, "MethodDefinition",
    target = labelled(target), defined = labelled(method$signature), generic = name
  )
}

.exactMethod <- function(name, signature, methods = .methodsOf(name)) {
  width <- length(.signatureOf(name))
  wanted <- .padded(.matchSignature(name, signature), width)
  Find(function(method) identical(.padded(method$signature, width), wanted), methods)
}

.methodAt <- function(name, signature, where) {
  methods <- .methodsAt(name, where)
  if (length(methods) > 0L) .exactMethod(name, signature, methods)
}

existsMethod <- function(f, signature = character(), where = topenv(parent.frame())) {
  name <- .genericName(f)
  if (!missing(where)) return(!is.null(.methodAt(name, signature, where)))
  !is.null(getGeneric(f, where = where)) && !is.null(.exactMethod(name, signature))
}

hasMethod <- function(f, signature = character(), where = topenv(parent.frame())) {
  if (is.null(getGeneric(f, where = where))) {
    return(FALSE)
  }
  name <- .genericName(f)
  name %in% c("show", "initialize") || length(.rankedMethods(name, .matchSignature(name, signature))) > 0L
}

getMethod <- function(f, signature = character(), where = topenv(parent.frame()), optional = FALSE) {
  name <- .genericName(f)
  found <- if (!missing(where)) {
    .methodAt(name, signature, where)
  } else if (!is.null(getGeneric(name, !optional, where))) {
    .exactMethod(name, signature)
  }
  if (!is.null(found)) {
    return(.methodObject(name, found))
  }
  if (!optional) stop("no method found for function '", name, "' and signature ", toString(signature))
  NULL
}

selectMethod <- function(f, signature, optional = FALSE) {
  name <- .genericName(f)
  classes <- .matchSignature(name, signature)
  ranked <- .rankedMethods(name, classes)
  if (length(ranked) > 0L) {
    return(.methodObject(name, ranked[[1L]], classes))
  }
  if (!optional) stop("no method for ", sQuote(name), " matches class ", dQuote(toString(signature)))
  NULL
}

hasMethods <- function(f, where = topenv(parent.frame())) {
  name <- .genericName(f)
  length(if (missing(where)) .methodsOf(name) else .methodsAt(name, where)) > 0L
}

findMethod <- function(f, signature, where = topenv(parent.frame())) {
  if (is.null(getGeneric(f, where = where))) list() else .placesOf(.exactMethod(.genericName(f), signature), where)
}

isGroup <- function(f, where = topenv(parent.frame())) {
  length(.groupMembers(.genericName(f))) > 0L && exists("setGeneric", as.environment(where))
}

.methodToTrace <- function(name, signature) {
  ranked <- .rankedMethods(name, .matchSignature(name, signature))
  if (length(ranked) == 0L) selectMethod(name, signature) else ranked[[1L]]$fn
}
