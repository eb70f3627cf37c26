# Defining generics.

.genericObject <- function(definition, name, package, default = NULL, valueClass = character()) {
  isStandard <- identical(body(definition), call("standardGeneric", name))
  .formalObject(
    definition, if (isStandard) "standardGeneric" else "nonstandardGenericFunction",
    generic = structure(name, package = package), package = package, valueClass = valueClass,
    signature = setdiff(names(formals(definition)), "..."), default = default
  )
}

.dispatchesInternally <- function(name) {
  name %in% c("as.vector", "unlist", "rep_len", "rep.int", "nchar", "lengths") ||
    is.primitive(get0(name, baseenv())) || length(.groupMembers(name)) > 0L
}

.homePackage <- function(fn) {
  env <- topenv(environment(fn) %||% .BaseNamespaceEnv)
  if (isNamespace(env)) environmentName(env) else ".GlobalEnv"
}

setGeneric <- function(name, def = NULL, group = list(), valueClass = character(),
                       where = topenv(parent.frame()), package = NULL, signature = NULL,
                       useAsDefault = TRUE, genericFunction = NULL, simpleInheritanceOnly = NULL) {
  .refuseGiven(
    "setGeneric",
    group = length(group) > 0L, genericFunction = !is.null(genericFunction),
    simpleInheritanceOnly = isTRUE(simpleInheritanceOnly)
  )
  if (is.primitive(get0(name, baseenv()))) {
    if (is.null(def)) return(name)
    stop(
      sQuote(name), " dispatches internally;  methods can be defined, but the generic function is ",
      "implicit, and cannot be changed."
    )
  }
  if (is.null(def)) .declineForeignGeneric(get0(name, as.environment(where), "function"))
  existing <- getFunction(name, generic = FALSE, mustFind = FALSE, where = where)
  if (is.null(def) && is.null(existing)) {
    stop("must supply a function skeleton for ", sQuote(name), ", explicitly or via an existing function")
  }
  dispatches <- !is.null(def) && "standardGeneric" %in% all.names(body(def))
  isAdopted <- !is.null(existing) && (is.null(def) || identical(formalArgs(def), formalArgs(existing)))
  default <- if (is.function(useAsDefault)) {
    useAsDefault
  } else if (useAsDefault) {
    if (!is.null(def) && !dispatches) def else if (isAdopted) existing
  }
  if (is.null(package)) package <- if (isAdopted) .homePackage(existing) else .packageAt(where)
  if (!is.null(existing) && !isAdopted && .homePackage(existing) != ".GlobalEnv") {
    message("Creating a new generic function for ", sQuote(name), " in the global environment")
  }
  if (!dispatches) {
    skeleton <- formals(if (is.null(def)) existing else def)
    def <- as.function(c(skeleton, call("standardGeneric", name)), as.environment(where))
  }
  if (length(valueClass) > 0L) body(def) <- call(".valueClassTest", body(def), valueClass, name)
  environment(def) <- list2env(list(.Generic = name), parent = environment(def))
  generic <- .genericObject(def, name, package, default, valueClass)
  attr(generic, "signature") <- .checkedSignature(signature, formalArgs(def))
  .storeGeneric(name, formalArgs(def), generic@signature)
  if (!is.null(default)) .storeMethod(name, "ANY", default, home = as.environment(where))
  assign(name, generic, envir = as.environment(where))
  name
}

.checkedSignature <- function(signature, arguments) {
  if (is.null(signature)) {
    return(if (identical(arguments, "...")) arguments else setdiff(arguments, "..."))
  }
  unknown <- setdiff(signature, arguments)
  if (length(unknown) > 0L) stop("non-argument found in the signature: ", toString(unknown), call. = FALSE)
  signature
}

.valueClassTest <- function(object, classes, fname) {
  if (any(vapply(classes, function(each) is(object, each), NA))) {
    return(object)
  }
  stop(
    "invalid value from generic function ", sQuote(fname), ", class ", dQuote(class(object)[1L]),
    ", expected ", paste(dQuote(classes), collapse = " or ")
  )
}

removeGeneric <- function(f, where = topenv(parent.frame())) {
  if (!is(get0(f, as.environment(where), inherits = FALSE), "genericFunction")) {
    warning("generic function ", sQuote(f), " not found for removal")
    return(FALSE)
  }
  .storeGeneric(f, NULL, NULL)
  rm(list = f, envir = as.environment(where))
  TRUE
}
