# Taking a package off the search path, and unloading its namespace.

detach <- function(name, pos = 2L, unload = FALSE, character.only = FALSE, force = FALSE) {
  if (!missing(name)) {
    if (!character.only) name <- substitute(name)
    if (!is.numeric(name) && !is.character(name)) name <- deparse1(name)
    pos <- if (is.numeric(name)) name else match(name, search())
    if (is.na(pos)) stop("invalid 'name' argument")
  }
  label <- search()[pos]
  package <- sub("^package:", "", label)
  if (package %in% c(label, "base") || !isNamespaceLoaded(package)) return(invisible(.detach(pos)))

  if (.isForeign(asNamespace(package))) .unsupported("detaching a package of the companion")
  .checkNotRequired(package, force)
  .runUserHooks(package, "detach", package, .packagePath(package))
  .runPartingHook(".onDetach", "detach", asNamespace(package))
  .detach(match(label, search()))
  if (unload) {
    tryCatch(unloadNamespace(package), error = function(failure) {
      warning(sQuote(package), " namespace cannot be unloaded:\n  ", conditionMessage(failure), call. = FALSE)
    })
  }
  invisible()
}

.checkNotRequired <- function(package, force) {
  for (user in .packages()) {
    if (!package %in% as.environment(paste0("package:", user))[[".Depends"]]) next
    fact <- paste("package", sQuote(package), "is required by", sQuote(user))
    if (!force) stop(fact, " so will not be detached", call. = FALSE)
    warning(fact, ", which may no longer work correctly", call. = FALSE)
  }
}

unloadNamespace <- function(ns) {
  if (!is.environment(ns) && !isNamespaceLoaded(ns)) return(invisible())
  ns <- asNamespace(ns, base.OK = FALSE)
  if (.isForeign(ns)) .unsupported("unloading a package of the companion")
  package <- unname(getNamespaceName(ns))
  if (package %in% .packages()) detach(paste0("package:", package), character.only = TRUE)
  users <- getNamespaceUsers(ns)
  if (length(users) > 0L) {
    users <- paste(sQuote(users), collapse = ", ")
    stop("namespace ", sQuote(package), " is imported by ", users, " so cannot be unloaded")
  }
  .forgetNamespace(ns)
}

.forgetNamespace <- function(ns) {
  package <- unname(getNamespaceName(ns))
  path <- getNamespaceInfo(ns, "path")
  .runUserHooks(package, "onUnload", package, path)
  .runPartingHook(".onUnload", "unloadNamespace", ns)
  # R's default packages are part of the session, and could not be loaded again.
  if (.isBundled(package) || !.isOwnPath(path)) rm(list = package, envir = .namespaceRegistry())
  invisible()
}
