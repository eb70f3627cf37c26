# Describing a reference class.

.showReferenceClass <- function(Class, title) {
  reference <- .referenceOf(Class)
  cat(title, " \"", Class, "\":\n", sep = "")
  if (length(reference$fields) > 0L) {
    cat("\nClass fields:\n")
    .printProperties(reference$fields)
  } else {
    cat("\nNo fields defined\n")
  }
  .printNameList("Class Methods", names(reference$methods))
  isReference <- function(name) extends(name, "envRefClass")
  .printNameList("Reference Superclasses", Filter(isReference, extends(Class)[-1L]))
  cat("\n")
}

.printNameList <- function(title, items) {
  cat("\n", title, ": \n", sep = "")
  commas <- rep(c(",", ""), c(length(items) - 1L, 1L))
  cat(paste0("\"", items, "\"", commas), fill = TRUE, labels = "    ")
}

# A method documents itself by starting with a string.
.showMethodHelp <- function(Class, topic) {
  method <- .referenceOf(Class)$methods[[topic]]
  if (!is.function(method)) {
    return(message("topic ", sQuote(topic), " is not a method name in class ", dQuote(Class)))
  }
  withoutValue <- function(name, default) if (identical(default, quote(expr = ))) name else paste(name, "= ")
  arguments <- as.character(Map(withoutValue, formalArgs(method), formals(method)))
  cat("Call:\n$", topic, "(", toString(arguments), ")\n\n\n", sep = "")
  code <- body(method)
  if (is.call(code) && length(code) > 2L && is.character(code[[2L]])) cat(code[[2L]], "\n\n", sep = "")
}
