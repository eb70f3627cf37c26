# Registered S3 methods. R keeps a table for each namespace that has generics, and rscope one for all.

methodTables <- list2env(list(tables = list(), sizes = integer(), homes = new.env(), overrides = character()))

# Those that the user's code has registered.
methodsOfRscope <- new.env()

findMethodTables <- function(fresh) {
  isReal <- function(name) is.null(getByAddress(link$borrowed$byAddress, .getNamespace(name)))
  namespaces <- sapply(Filter(isReal, shared$namespaces), .getNamespace, simplify = FALSE)
  methodTables$tables <- Filter(Negate(is.null), lapply(namespaces, `[[`, ".__S3MethodsTable__."))
  # A package that is still loading has yet to register its methods.
  methodTables$unread <- union(methodTables$unread, setdiff(intersect(fresh, names(namespaces)), link$ownPackages))
  for (name in names(methodsOfRscope)) registerEverywhere(name)
}

postMethods <- function() {
  sizes <- lengths(methodTables$tables)
  if (identical(sizes, methodTables$sizes) && length(methodTables$unread) == 0L) return()
  grown <- names(sizes)[is.na(methodTables$sizes[names(sizes)]) | sizes != methodTables$sizes[names(sizes)]]
  methodTables$sizes <- sizes
  added <- character()
  for (package in grown) {
    names <- setdiff(names(methodTables$tables[[package]]), c(names(methodTables$homes), names(methodsOfRscope)))
    list2env(sapply(names, function(name) package, simplify = FALSE), methodTables$homes)
    added <- c(added, names)
  }
  isOwn <- vapply(added, isOfOwnPackage, NA)
  others <- union(added[!isOwn], declaredMethods())
  if (length(added) + length(others) > 0L) post(list(op = "methods", ofOwnPackages = added[isOwn], ofOthers = others))
}

isOfOwnPackage <- function(name) {
  for (package in link$ownPackages) {
    if (isNamespaceLoaded(package) && exists(name, .getNamespace(package), inherits = FALSE)) return(TRUE)
  }
  FALSE
}

# The methods of the packages that have finished loading since the last look, which win over R's own.
declaredMethods <- function() {
  isLoaded <- function(name) is.null(.getNamespace(name)) || environmentIsLocked(.getNamespace(name))
  loaded <- Filter(isLoaded, methodTables$unread)
  methodTables$unread <- setdiff(methodTables$unread, loaded)
  declared <- unlist(lapply(Filter(isNamespaceLoaded, loaded), function(name) {
    table <- getNamespaceInfo(name, "S3methods")
    paste(table[, 1L], table[, 2L], sep = ".")
  }))
  intersect(declared, names(methodTables$homes))
}

registeredMethod <- function(name) methodTables$tables[[methodTables$homes[[name]]]][[name]]

# Where a generic must be defined for R to find this method.
methodHome <- function(name) .getNamespace(methodTables$homes[[name]] %or% "base") %or% .BaseNamespaceEnv

registerMethods <- function(methods) {
  list2env(methods, methodsOfRscope)
  for (name in names(methods)) registerEverywhere(name)
}

# A method's name does not say where its generic ends, so it goes to each namespace that may have that.
registerEverywhere <- function(name) {
  dots <- gregexpr(".", name, fixed = TRUE)[[1L]]
  generics <- substring(name, 1L, dots[dots > 1L] - 1L)
  for (package in names(methodTables$tables)) {
    hasGeneric <- any(vapply(generics, exists, NA, envir = .getNamespace(package), inherits = FALSE))
    if (hasGeneric || package == "base") assign(name, methodsOfRscope[[name]], methodTables$tables[[package]])
  }
}
