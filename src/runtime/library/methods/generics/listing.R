# Listing the methods of a generic.

showMethods <- function(f = character(), where = topenv(parent.frame()), classes = NULL) {
  isListing <- length(f) == 0L
  if (isListing) f <- sort(if (missing(where)) .genericsWithMethods() else .genericsAt(where))
  for (name in .genericName(f)) {
    generic <- getGeneric(name, where = where)
    if (is.null(generic)) {
      cat("\nFunction \"", name, "\":\n <not an S4 generic function>\n", sep = "")
      next
    }
    package <- if (isS4(generic)) generic@package else "base"
    lines <- .methodLines(name, classes)
    if (isListing && length(lines) == 0L) next
    cat("Function: ", name, " (package ", package, ")\n", sep = "")
    writeLines(c(lines, ""))
  }
  invisible(NULL)
}

.methodLines <- function(name, classes) {
  defined <- lapply(.methodsOf(name), function(method) method$signature)
  uses <- .inheritedUses(name)
  width <- max(lengths(defined), 1L)
  describe <- function(each) {
    paste0(.signatureOf(name)[1:width], "=\"", .padded(each, width), "\"", collapse = ", ")
  }
  targets <- c(defined, strsplit(as.character(names(uses)), "#", fixed = TRUE))
  lines <- vapply(targets, describe, "")
  origins <- vapply(c(defined, uses), describe, "")
  isAsked <- vapply(targets, function(each) is.null(classes) || any(each %in% classes), NA)
  isShown <- isAsked & !duplicated(lines)
  notes <- ifelse(lines == origins, "", paste0("\n    (inherited from: ", origins, ")"))
  paste0(lines, notes)[isShown][order(lines[isShown])]
}

# The S4 rows of the table that `methods()` makes.
.formalMethodInfo <- function(generic = .genericsWithMethods(), class = NULL) {
  labelsOf <- function(name) {
    signatures <- lapply(.methodsOf(name), function(method) method$signature)
    width <- max(lengths(signatures), 0L)
    if (!is.null(class)) signatures <- Filter(function(each) class %in% each, signatures)
    vapply(signatures, function(each) paste(c(name, .padded(each, width)), collapse = ","), "")
  }
  labels <- lapply(generic, labelsOf)
  count <- sum(lengths(labels))
  data.frame(
    visible = rep(TRUE, count), from = rep(".GlobalEnv", count), generic = rep(generic, lengths(labels)),
    isS4 = rep(TRUE, count), row.names = sprintf("%s-method", unlist(labels))
  )
}

.definedSignatures <- function(methods) {
  signatures <- lapply(methods, function(method) method$signature)
  signatures <- lapply(signatures, .padded, max(lengths(signatures), 1L))
  names(signatures) <- vapply(signatures, paste, "", collapse = "#")
  signatures[order(as.character(names(signatures)))]
}

findMethods <- function(f, where = topenv(parent.frame()), classes = character()) {
  name <- .genericName(f)
  if (missing(where)) getGeneric(name, mustFind = TRUE, where = where)
  signatures <- .definedSignatures(if (missing(where)) .methodsOf(name) else .methodsAt(name, where))
  if (length(classes) > 0L) signatures <- Filter(function(each) any(each %in% classes), signatures)
  .formalObject(
    lapply(signatures, function(each) .methodObject(name, .exactMethod(name, each))), "listOfMethods",
    arguments = .signatureOf(name)[seq_len(max(lengths(signatures), 1L))], signatures = unname(signatures)
  )
}

findMethodSignatures <- function(..., methods = findMethods(...)) {
  classes <- as.character(unlist(methods@signatures))
  matrix(classes, ncol = length(methods@arguments), byrow = TRUE, dimnames = list(NULL, methods@arguments))
}
