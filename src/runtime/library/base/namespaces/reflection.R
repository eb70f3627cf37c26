.getNamespace <- function(name) {
  name <- as.character(name)
  .namespaceRegistry()[[name]] %||% if (name %in% .companionNamespaces()) loadNamespace(name)
}

getNamespace <- function(name) {
  if (isNamespace(name)) name else .getNamespace(name) %||% loadNamespace(name)
}

asNamespace <- function(ns, base.OK = TRUE) {
  found <- switch(typeof(ns), character = , symbol = getNamespace(ns), ns)
  .insist(isNamespace(found), "not a namespace")
  .insist(base.OK || !identical(found, .BaseNamespaceEnv), "operation not allowed on base namespace")
  found
}

isBaseNamespace <- function(ns) identical(ns, .BaseNamespaceEnv)

isNamespaceLoaded <- function(name) as.character(name) %in% loadedNamespaces()

loadedNamespaces <- function() union(names(.namespaceRegistry()), .companionNamespaces())

.getNamespaceInfo <- function(ns, which) ns[[".__NAMESPACE__."]][[which]]

getNamespaceInfo <- function(ns, which) {
  get(which, envir = asNamespace(ns, base.OK = FALSE)[[".__NAMESPACE__."]])
}

setNamespaceInfo <- function(ns, which, val) {
  assign(which, val, envir = asNamespace(ns, base.OK = FALSE)[[".__NAMESPACE__."]])
}

getNamespaceName <- function(ns) {
  ns <- asNamespace(ns)
  if (isBaseNamespace(ns)) "base" else .getNamespaceInfo(ns, "spec")["name"]
}

getNamespaceVersion <- function(ns) {
  ns <- asNamespace(ns)
  if (isBaseNamespace(ns)) return(c(version = format(getRversion())))
  .getNamespaceInfo(ns, "spec")["version"]
}

getNamespaceExports <- function(ns) {
  ns <- asNamespace(ns)
  names(if (isBaseNamespace(ns)) baseenv() else .getNamespaceInfo(ns, "exports"))
}

getNamespaceImports <- function(ns) .getNamespaceInfo(asNamespace(ns), "imports")

getNamespaceUsers <- function(ns) {
  name <- getNamespaceName(ns)
  Filter(function(user) name %in% names(getNamespaceImports(user)), loadedNamespaces())
}
