# Registered S3 methods. R keeps a table for each namespace that has generics, and rscope one for all.

methodTables <- list2env(list(tables = list(), sizes = integer(), homes = new.env()))

# Those that the user's code has registered.
methodsOfRscope <- new.env()

findMethodTables <- function(fresh) {
  namespaces <- sapply(Filter(hasRealNamespace, shared$namespaces), .getNamespace, simplify = FALSE)
  methodTables$tables <- Filter(Negate(is.null), lapply(namespaces, `[[`, ".__S3MethodsTable__."))
  # A package that is still loading has yet to register its methods.
  others <- setdiff(intersect(fresh, names(namespaces)), link$ownPackages)
  methodTables$unread <- union(methodTables$unread, others)
  for (name in names(methodsOfRscope)) registerEverywhere(name)
}

postMethods <- function() {
  sizes <- lengths(methodTables$tables)
  if (identical(sizes, methodTables$sizes) && length(methodTables$unread) == 0L) return()
  grown <- names(sizes)[is.na(methodTables$sizes[names(sizes)]) | sizes != methodTables$sizes[names(sizes)]]
  methodTables$sizes <- sizes
  added <- character()
  for (package in grown) {
    known <- c(names(methodTables$homes), names(methodsOfRscope))
    names <- setdiff(names(methodTables$tables[[package]]), known)
    list2env(sapply(names, function(name) package, simplify = FALSE), methodTables$homes)
    added <- c(added, names)
  }
  isOwn <- added %in% methodsDeclaredBy(link$ownPackages)
  others <- union(added[!isOwn], newlyDeclaredMethods())
  if (length(added) + length(others) == 0L) return()
  post(list(op = "methods", ofOwnPackages = added[isOwn], ofOthers = others))
}

methodsDeclaredBy <- function(packages) {
  unlist(lapply(Filter(hasRealNamespace, packages), function(package) {
    if (package == "base") return(names(baseenv()))
    table <- getNamespaceInfo(package, "S3methods")
    paste(table[, 1L], table[, 2L], sep = ".")
  }))
}

# The methods of the packages that have finished loading since the last look, which win over R's own.
newlyDeclaredMethods <- function() {
  isLoaded <- function(name) is.null(.getNamespace(name)) || environmentIsLocked(.getNamespace(name))
  loaded <- Filter(isLoaded, methodTables$unread)
  methodTables$unread <- setdiff(methodTables$unread, loaded)
  intersect(methodsDeclaredBy(loaded), names(methodTables$homes))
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
