# An installed package stores its classes and methods as GNU R represents them. Loading it defines each again.

.defineStored <- function(ns) {
  storedAs <- function(prefix) mget(sort(grep(prefix, names(ns), fixed = TRUE, value = TRUE)), ns)
  classes <- storedAs(".__C__")
  tables <- storedAs(".__T__")
  rm(list = c(names(classes), names(tables)), envir = ns)
  names(classes) <- substring(names(classes), nchar(".__C__") + 1L)
  suppressMessages({
    .defineStoredClasses(classes, ns)
    for (name in names(ns)) .defineStoredFunction(name, ns)
    for (table in tables) for (method in as.list(table)) .defineStoredMethod(method, ns)
  })
}

# A slot that holds NULL is stored as a marker.
.storedPart <- function(object, name) {
  value <- attr(object, name, exact = TRUE)
  if (!identical(value, as.name("\001NULL\001"))) value
}

.plainFunction <- function(fn) as.function(c(formals(fn), list(body(fn))), environment(fn))

.nearest <- function(extensions) names(Filter(function(each) attr(each, "distance") == 1, extensions))

# A class comes after those that it mentions. Unions start out empty, since a member may mention its union.
.defineStoredClasses <- function(classes, ns) {
  unions <- Filter(function(stored) class(stored) == "ClassUnionRepresentation", classes)
  for (name in names(unions)) setClassUnion(name, where = ns)
  pending <- setdiff(names(classes), names(unions))
  define <- function(name) {
    if (!name %in% pending) return()
    pending <<- setdiff(pending, name)
    stored <- classes[[name]]
    parents <- setdiff(.nearest(attr(stored, "contains")), names(unions))
    mentioned <- c(parents, unlist(attr(stored, "slots")), unlist(attr(stored, "fieldClasses")))
    for (other in mentioned) define(other)
    isReference <- class(stored) == "refClassRepresentation"
    (if (isReference) .defineStoredReference else .defineStoredClass)(name, stored, parents, ns)
  }
  for (name in names(classes)) define(name)
  for (name in names(unions)) {
    setClassUnion(name, setdiff(.nearest(attr(unions[[name]], "subclasses")), ".NULL"), where = ns)
  }
}

.defineStoredClass <- function(name, stored, parents, ns) {
  slots <- vapply(attr(stored, "slots"), c, "")
  template <- .storedPart(stored, "prototype")
  isVirtual <- attr(stored, "virtual")
  if (isVirtual && identical(names(slots), ".S3Class")) {
    return(setOldClass(attr(template, ".S3Class"), where = ns))
  }
  inherited <- unlist(lapply(parents, getSlots))
  named <- setdiff(names(slots), c(".Data", ".xData", ".S3Class"))
  values <- sapply(named, .storedPart, object = template, simplify = FALSE)
  isData <- typeof(template) != "S4" && !".S3Class" %in% names(slots) && !is.null(template)
  if (isData) values$.Data <- `attributes<-`(asS4(template, FALSE, FALSE), NULL)
  isOwn <- names(slots) %in% named & !paste(names(slots), slots) %in% paste(names(inherited), inherited)
  setClass(
    name, slots = slots[isOwn], contains = c(parents, if (isVirtual) "VIRTUAL"),
    prototype = do.call(prototype, Filter(Negate(is.null), values), quote = TRUE),
    validity = .storedPart(stored, "validity"), sealed = attr(stored, "sealed"), where = ns
  )
}

.defineStoredReference <- function(name, stored, parents, ns) {
  parents <- setdiff(parents, "envRefClass")
  fields <- lapply(attr(stored, "fieldClasses"), c)
  for (field in names(fields)[fields == "activeBindingFunction"]) {
    fields[[field]] <- .plainFunction(attr(stored, "fieldPrototypes")[[field]])
  }
  inherited <- unlist(lapply(parents, function(parent) names(getRefClass(parent)$fields())))
  isOwn <- function(method) identical(c(attr(method, "refClassName")), name)
  methods <- Filter(isOwn, as.list(attr(stored, "refMethods"), all.names = TRUE))
  # An overridden method is kept too, under a name such as "show#Parent".
  methods <- lapply(methods[!grepl("#", names(methods), fixed = TRUE)], .plainFunction)
  setRefClass(
    name, fields[setdiff(names(fields), inherited)], c(parents, if (attr(stored, "virtual")) "VIRTUAL"),
    methods, where = ns, validity = .storedPart(stored, "validity")
  )
}

.defineStoredFunction <- function(name, ns) {
  stored <- ns[[name]]
  if (!is.function(stored) || !isS4(stored)) return()
  if (class(stored) == "refObjectGenerator") ns[[name]] <- getRefClass(c(attr(stored, "className")))
  if (!class(stored) %in% c("standardGeneric", "nonstandardGenericFunction")) return()
  rm(list = name, envir = ns)
  generic <- c(attr(stored, "generic"))
  # Several packages may make a generic of one function, and then they share it.
  if (attr(stored, "package") != getNamespaceName(ns) && isGeneric(generic, ns)) {
    return(assign(name, getGeneric(generic, where = ns), ns))
  }
  default <- .storedPart(stored, "default")
  setGeneric(
    generic, as.function(c(formals(stored), list(body(stored))), ns), where = ns,
    package = attr(stored, "package"), signature = attr(stored, "signature"),
    useAsDefault = if (is.null(default)) FALSE else .plainFunction(default)
  )
}

.defineStoredMethod <- function(stored, ns) {
  if (class(stored) != "MethodDefinition") return()
  generic <- c(attr(stored, "generic"))
  classes <- as.vector(unclass(attr(stored, "defined")))
  method <- .unwrappedMethod(.plainFunction(stored))
  if (generic != "coerce") return(setMethod(generic, classes, method, where = ns))
  setAs(classes[[1L]], classes[[2L]], function(from) method(from), where = ns)
}

# R wraps a method whose arguments are not the generic's, as `.local`.
.unwrappedMethod <- function(method) {
  first <- if (inherits(body(method), "{") && length(body(method)) == 3L) body(method)[[2L]]
  if (!inherits(first, "<-") || !identical(first[[2L]], quote(.local))) return(method)
  inner <- eval(first[[3L]], environment(method))
  environment(inner) <- environment(method)
  inner
}
