# Reaching into a namespace.

packageName <- function(env = parent.frame()) {
  if (!is.environment(env)) stop("'env' must be an environment")
  top <- topenv(env)
  if (isBaseNamespace(top)) "base" else if (!is.null(top[[".packageName"]])) top[[".packageName"]]
}

.namespaceOfAttached <- function(envir) {
  name <- attr(envir, "name", exact = TRUE) %||% ""
  if (!startsWith(name, "package:")) {
    stop(simpleError("environment specified is not a package", sys.call(-1L)))
  }
  asNamespace(substring(name, 9L))
}

getFromNamespace <- function(x, ns, pos = -1, envir = as.environment(pos)) {
  ns <- if (missing(ns)) .namespaceOfAttached(envir) else asNamespace(ns)
  get(x, envir = ns, inherits = FALSE)
}

assignInNamespace <- function(x, value, ns, pos = -1, envir = as.environment(pos)) {
  ns <- if (missing(ns)) .namespaceOfAttached(envir) else asNamespace(ns)
  previous <- get(x, envir = ns, inherits = FALSE)
  if (bindingIsLocked(x, ns)) {
    unlockBinding(x, ns)
    on.exit(lockBinding(x, ns))
  }
  assign(x, value, envir = ns)
  methods <- .registeredS3Methods()
  if (identical(methods[[x]], previous)) methods[[x]] <- value
  invisible()
}

assignInMyNamespace <- function(x, value) {
  assignInNamespace(x, value, topenv(parent.frame()))
}

globalVariables <- function(names, package, add = TRUE) {
  env <- if (missing(package)) topenv(parent.frame()) else as.environment(asNamespace(package))
  known <- env[[".__global__"]] %||% character()
  if (missing(names)) return(known)
  env[[".__global__"]] <- unique(c(if (add) known, names))
  env[[".__global__"]]
}
