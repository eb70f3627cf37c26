# A method is stored with the arguments of its generic, whichever it was written with.

.conformed <- function(definition, generic, classes) {
  expected <- formalArgs(generic)
  actual <- formalArgs(definition)
  if (identical(actual, expected) || isS4(definition)) return(definition)
  if (length(expected) == 1L && length(actual) == 1L && expected != "...") {
    return(.withArgumentRenamed(definition, generic, classes))
  }
  .checkArguments(actual, generic, classes)
  if (all(actual %in% expected) && ("..." %in% actual || !"..." %in% expected)) {
    formals(definition) <- replace(as.list(formals(generic)), actual, formals(definition))
    return(definition)
  }
  if (!"..." %in% expected) {
    stop(
      "methods can add arguments to the generic ", sQuote(generic@generic),
      " only if '...' is an argument to the generic",
      call. = FALSE
    )
  }
  .withLocalFunction(definition, generic)
}

.checkArguments <- function(actual, generic, classes) {
  labels <- generic@signature[seq_along(classes)]
  refuse <- function(...) {
    method <- paste(sQuote(generic@generic), "with signature", .signatureText(classes, labels))
    stop("in method for ", method, ": formal arguments ", ..., call. = FALSE)
  }
  isOmitted <- !labels %in% actual & !classes %in% c("ANY", "missing")
  if (any(isOmitted)) {
    omitted <- toString(paste0(labels[isOmitted], " = \"", classes[isOmitted], "\""))
    refuse("(", omitted, ") omitted in the method definition cannot be in the signature")
  }
  shared <- setdiff(intersect(actual, formalArgs(generic)), "...")
  if (is.unsorted(match(shared, formalArgs(generic)))) {
    refuse("in method and generic do not appear in the same order")
  }
}

.withArgumentRenamed <- function(definition, generic, classes) {
  old <- formalArgs(definition)
  new <- formalArgs(generic)
  warning(
    "For function ", sQuote(generic@generic), ", signature ", sQuote(classes),
    ": argument in method definition changed from (", old, ") to (", new, ")",
    call. = FALSE
  )
  code <- substituteDirect(body(definition), structure(list(as.name(new)), names = old))
  as.function(c(formals(generic), list(code)), environment(definition))
}

# The method's own arguments are reached through the generic's dots.
.withLocalFunction <- function(definition, generic) {
  expected <- formalArgs(generic)
  passed <- expected[expected %in% c(formalArgs(definition), "...")]
  arguments <- lapply(passed, as.name)
  names(arguments) <- ifelse(seq_along(passed) > match("...", passed), passed, "")
  code <- call("{", call("<-", quote(.local), definition), as.call(c(quote(.local), arguments)))
  as.function(c(formals(generic), code), environment(definition))
}
