# What a namespace takes from others and gives to them.

.bindImports <- function(ns, directives, bounds, libraries) {
  for (import in directives$imports) {
    from <- .importedNamespace(import[[1L]], bounds, libraries)
    .importNames(ns, from, .importedNames(from, import))
  }
  # S4 classes and methods are known to the whole session once their package is loaded.
  for (import in directives$importClasses) .importedNamespace(import[[1L]], bounds, libraries)
  for (import in directives$importMethods) {
    from <- .importedNamespace(import[[1L]], bounds, libraries)
    .importNames(ns, from, intersect(import[[2L]], getNamespaceExports(from)))
  }
}

.importedNamespace <- function(package, bounds, libraries) {
  loading <- .packageState$loading
  if (package %in% loading) {
    stop(
      "cyclic namespace dependency detected when loading ", sQuote(package), ", already loading ",
      paste(sQuote(rev(loading)), collapse = ", "),
      call. = FALSE
    )
  }
  loadNamespace(package, libraries, versionCheck = bounds[[package]])
}

.importedNames <- function(from, import) {
  exports <- getNamespaceExports(from)
  if (is.character(import)) return(exports)
  if (!is.null(import$except)) return(setdiff(exports, import$except))
  absent <- setdiff(import[[2L]], exports)
  # What a bundled package lacks fails only when it is used.
  if (length(absent) > 0L && !.isBundled(getNamespaceName(from))) {
    stop(
      ngettext(length(absent), "object ", "objects "), paste(sQuote(absent), collapse = ", "),
      ngettext(length(absent), " is", " are"), " not exported by 'namespace:", getNamespaceName(from), "'",
      call. = FALSE
    )
  }
  import[[2L]]
}

.importNames <- function(ns, from, names) {
  if (is.null(names(names))) names(names) <- names
  .copyExports(from, parent.env(ns), names)
  addition <- structure(list(names), names = getNamespaceName(from))
  setNamespaceInfo(ns, "imports", c(getNamespaceImports(ns), addition))
}

# One table serves all generics, so a method for another package's generic need not wait for that package.
.registerMethods <- function(ns, table) {
  keys <- paste(table[, 1L], table[, 2L], sep = ".")
  table[, 3L] <- ifelse(is.na(table[, 3L]), keys, table[, 3L])
  isFound <- vapply(table[, 3L], exists, NA, envir = ns)
  for (method in table[!isFound, 3L]) {
    warning("S3 method ", sQuote(method), " was declared in NAMESPACE but not found", call. = FALSE)
  }
  .copyBindings(ns, .registeredS3Methods(), structure(table[, 3L], names = keys)[isFound])
  setNamespaceInfo(ns, "S3methods", table)
}

.namespaceMachinery <- c(
  ".__NAMESPACE__.", ".__S3MethodsTable__.", ".packageName", ".onLoad", ".onAttach", ".onDetach",
  ".onUnload", ".Last.lib"
)

.declareExports <- function(ns, directives, complain) {
  own <- setdiff(names(ns), .namespaceMachinery)
  matched <- unlist(lapply(directives$exportPatterns, grep, own, value = TRUE))
  generics <- intersect(directives$exportMethods, c(own, names(parent.env(ns))))
  exports <- unique(c(directives$exports, matched, generics))
  undefined <- exports[!vapply(exports, exists, NA, envir = ns)]
  if (length(undefined) > 0L) complain("undefined exports: ", paste(undefined, collapse = ", "), call. = FALSE)
  exports <- setdiff(exports, undefined)
  list2env(as.list(structure(exports, names = exports)), .getNamespaceInfo(ns, "exports"))
}
