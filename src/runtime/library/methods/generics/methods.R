# Defining methods.

signature <- function(...) vapply(list(...), function(each) .nameOfClass(each), "")

.genericName <- function(f) {
  name <- if (is.primitive(f)) .primitiveName(f) else c(if (is.function(f)) f@generic else f)
  if (.isCompanionRunning()) {
    .declineForeignGeneric(if (is.function(f)) f else get0(name, globalenv(), "function"))
  }
  replace(name, name == "as.numeric", "as.double")
}

.primitiveName <- function(f) sub("^.Primitive\\(\"(.*)\"\\)$", "\\1", deparse(f))

# Puts classes in the order of the generic's signature, with ANY in the gaps.
.matchSignature <- function(name, signature) {
  arguments <- .signatureOf(name)
  classes <- vapply(c(signature), function(each) .nameOfClass(each), "", USE.NAMES = FALSE)
  if (!.isUsersGeneric(name)) for (className in classes) .declineForeign(className)
  labels <- allNames(signature)
  unknown <- setdiff(labels, c(arguments, ""))
  if (length(unknown) > 0L) {
    stop(
      "in method for ", sQuote(name), " with signature ", .signatureText(classes, labels),
      ": formal arguments (", toString(unknown),
      ") omitted in the method definition cannot be in the signature",
      call. = FALSE
    )
  }
  if (length(classes) > length(arguments)) {
    stop(
      "more elements in the method signature (", length(classes), ") than in the generic signature (",
      length(arguments), ") for function ", sQuote(name),
      call. = FALSE
    )
  }
  labels[labels == ""] <- setdiff(arguments, labels)[seq_len(sum(labels == ""))]
  places <- match(labels, arguments)
  replace(rep("ANY", max(places, 1L)), places, classes)
}

.signatureText <- function(classes, labels) sQuote(paste0(labels, "=\"", classes, "\"", collapse = ","))

setMethod <- function(f, signature = character(), definition, where = topenv(parent.frame()),
                      valueClass = NULL, sealed = FALSE) {
  .refuseGiven("setMethod", sealed = sealed)
  name <- .genericName(f)
  if (!isGeneric(name, where) && !.dispatchesInternally(name)) {
    if (!existsFunction(name, where = where)) stop("no existing definition for function ", sQuote(name))
    .announceImplicitGeneric(name, getFunction(name, where = where))
    setGeneric(name, where = where)
  }
  classes <- .matchSignature(name, signature)
  for (className in classes[!vapply(classes, isClass, NA)]) {
    message(
      "in method for ", sQuote(name), " with signature ", sQuote(paste0("\"", classes, "\"", collapse = ",")),
      ": no definition for class ", dQuote(className)
    )
  }
  generic <- getGeneric(name, where = where)
  if (isSealedMethod(name, classes, generic)) {
    stop(
      "the method for function ", sQuote(name), " and signature ",
      .signatureText(classes, .signatureOf(name)[seq_along(classes)]), " is sealed and cannot be re-defined"
    )
  }
  if (typeof(definition) == "closure" && isS4(generic)) definition <- .conformed(definition, generic, classes)
  .storeMethod(name, classes, definition, generic, .homeAt(where))
  invisible(name)
}

.announceImplicitGeneric <- function(name, existing) {
  package <- .homePackage(existing)
  if ("UseMethod" %in% all.names(body(existing))) return()
  subject <- if (package == ".GlobalEnv") {
    paste("from function", sQuote(name))
  } else {
    paste("for", sQuote(name), "from package", sQuote(package))
  }
  message("Creating a generic function ", subject, " in the global environment")
}

setReplaceMethod <- function(f, ..., where = topenv(parent.frame())) {
  setMethod(paste0(f, "<-"), ..., where = where)
}

removeMethod <- function(f, signature = character(), where = topenv(parent.frame())) {
  name <- .genericName(f)
  if (!missing(where) && is.null(getGeneric(name, where = where))) {
    warning("no generic function ", sQuote(name), " found")
    return(FALSE)
  }
  classes <- .matchSignature(name, signature)
  .homeAt(where)
  existed <- .storeMethod(name, classes, NULL)
  if (!existed) {
    warning("no method found for function ", sQuote(name), " and signature ", toString(dQuote(classes)))
  }
  existed
}

removeMethods <- function(f, where = topenv(parent.frame())) {
  generic <- getGeneric(f, where = where)
  if (is.null(generic)) {
    warning(sQuote(f), " is not an S4 generic function; methods not removed")
    return(FALSE)
  }
  for (method in .methodsOf(f)) .storeMethod(f, method$signature, NULL)
  if (exists(f, as.environment(where), inherits = FALSE)) {
    removeGeneric(f, where)
    default <- attr(generic, "default")
    wasReplaced <- !is.null(default) && !isNamespace(environment(default))
    if (wasReplaced) assign(f, default, envir = as.environment(where))
  }
  TRUE
}

# The methods of primitives for basic classes are R's own.
isSealedMethod <- function(f, signature, fdef = getGeneric(f, FALSE, where = where),
                           where = topenv(parent.frame())) {
  if (!is.primitive(fdef)) return(FALSE)
  classes <- .padded(signature, max(length(signature), 2L))
  isBasic <- classes %in% c(names(.basicPrototypes), .builtInVirtuals)
  if (f %in% .groupMembers("Summary")) return(isBasic[[1L]])
  isOperator <- f == "%*%" || identical(.signatureOf(f), c("e1", "e2"))
  all(isBasic) && !(isOperator && classes[[2L]] == "ANY")
}
