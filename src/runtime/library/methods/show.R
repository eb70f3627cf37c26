# How S4 objects print when they have no method of their own.

show <- .genericObject(function(object) standardGeneric("show"), "show", "methods")

.showDefault <- function(object) {
  if (!isS4(object) || !is.object(object)) {
    print(asS4(object, FALSE, FALSE))
  } else if (is(object, "envRefClass")) {
    object$show()
  } else {
    switch(class(object),
      classRepresentation = .showClassDefinition(object),
      classGeneratorFunction = .showGenerator(object),
      refObjectGenerator = object$show(),
      refClassRepresentation = .showReferenceClass(object@className, "Reference Class"),
      standardGeneric = ,
      nonstandardGenericFunction = .showGeneric(object),
      functionWithTrace = .showTraced(object),
      MethodDefinition = .showMethod(object),
      .showInstance(object)
    )
  }
  invisible(NULL)
}

.showInstance <- function(object) {
  slotNames <- .slotNames(class(object))
  if (!is.null(attr(object, ".S3Class")) && typeof(object) != "S4") {
    cat("Object of class \"", class(object), "\"\n", sep = "")
    print(S3Part(object, strictS3 = TRUE))
    slotNames <- setdiff(slotNames, c(".S3Class", .slotNames(S3Class(object)[1L])))
  } else {
    cat("An object of class \"", class(object), "\"\n", sep = "")
    if (".Data" %in% slotNames) print(object@.Data)
  }
  for (name in setdiff(slotNames, ".Data")) {
    cat("Slot \"", name, "\":\n", sep = "")
    print(slot(object, name))
    cat("\n")
  }
}

.showClassDefinition <- function(definition) {
  if (isClassUnion(definition)) cat("Extended class definition ( \"ClassUnionRepresentation\" )\n")
  showClass(definition)
}

showDefault <- function(object) invisible(.showInstance(object))

.showGenerator <- function(generator) {
  cat(
    "class generator function for class ", dQuote(generator@className), " from package ",
    sQuote(generator@package), "\n",
    sep = ""
  )
  print(generator@.Data)
}

.showGeneric <- function(generic) {
  name <- generic@generic
  cat(class(generic), " for \"", name, "\" defined from package \"", generic@package, "\"\n\n", sep = "")
  print(generic@.Data)
  cat("Methods may be defined for arguments: ", toString(generic@signature), "\n", sep = "")
  cat("Use  showMethods(", name, ")  for currently available ones.\n", sep = "")
}

.showMethod <- function(method) {
  cat("Method Definition:\n\n")
  print(method@.Data)
  cat("\nSignatures:\n")
  print(rbind(target = method@target, defined = method@defined))
}

.showTraced <- function(traced) {
  cat("Object with tracing code, class \"functionWithTrace\"\nOriginal definition: \n")
  print(traced@original)
  cat("\n## (to see the tracing code, look at body(object))\n")
}
