# Which side runs a package, and one search path and one set of S3 methods for both.

isInstalled <- function(package, libraries = NULL) {
  length(find.package(package, libraries, quiet = TRUE)) > 0L
}

# Whether the installed package is plain R that keeps no state, as are all that it needs. Each side may then
# have a copy of its own, and nobody can tell.
isPortable <- function(package, libraries = NULL) isPlainR(package, libraries, mayKeepState = FALSE)

isPlainR <- function(package, libraries = NULL, mayKeepState = TRUE) {
  if (package %in% link$ownPackages) return(TRUE)
  path <- find.package(package, c(libraries, .libPaths()), quiet = TRUE)
  if (length(path) == 0L || !file.exists(file.path(path, "Meta", "package.rds"))) return(TRUE)
  facts <- readRDS(file.path(path, "Meta", "package.rds"))
  isPartOfR <- identical(facts$DESCRIPTION["Priority"], c(Priority = "base"))
  isCompiled <- dir.exists(file.path(path, "libs"))
  if (isPartOfR || isCompiled) return(FALSE)
  if (!mayKeepState && keepsState(file.path(path, "R", package))) return(FALSE)
  for (needed in c(names(facts$Depends), names(facts$Imports))) {
    if (!isPlainR(needed, libraries, mayKeepState)) return(FALSE)
  }
  TRUE
}

# The signs are a hook that runs on loading, S4 definitions, and an empty environment to keep things in.
keepsState <- function(database) {
  if (!file.exists(paste0(database, ".rdx"))) return(FALSE)
  index <- readRDS(paste0(database, ".rdx"))
  names <- names(index$variables)
  if (".onLoad" %in% names || any(grepl("^[.]__[CT]__", names))) return(TRUE)
  stored <- names[!startsWith(names, ".__")]
  isEmptyEnvironment <- function(name) {
    placeholder <- function(key) `attr<-`(new.env(), "key", key)
    fetch <- function(key) lazyLoadDBfetch(key, paste0(database, ".rdb"), index$compressed, placeholder)
    value <- fetch(index$variables[[name]])
    key <- if (is.environment(value) && !is.null(attr(value, "key"))) index$references[[attr(value, "key")]]
    is.numeric(key) && !any(vapply(fetch(key)$bindings, is.function, NA))
  }
  # A reference to an environment takes only a few bytes.
  small <- stored[vapply(index$variables[stored], `[[`, 0, 2L) < 100]
  any(vapply(small, isEmptyEnvironment, NA))
}

loadPackage <- function(package, libraries, versionCheck) {
  loadNamespace(package, libraries, versionCheck = versionCheck)
}

loadQuietly <- function(packages) {
  for (package in packages) suppressWarnings(suppressMessages(requireNamespace(package, quietly = TRUE)))
}

hasFunction <- function(package, name) {
  isThere <- requireNamespace(package, quietly = TRUE) && hasRealNamespace(package)
  isThere && exists(name, asNamespace(package), inherits = FALSE)
}

# Of a package that rscope has loaded from `path`, or has itself, if it is installed.
loadCopy <- function(package, path) {
  if (!is.null(path) && !file.exists(file.path(path, "Meta", "package.rds"))) return(FALSE)
  libraries <- c(dirname(as.character(path)), .libPaths())
  suppressMessages(requireNamespace(package, lib.loc = libraries, quietly = TRUE))
}

# Code that runs here reaches a source package through its mirror.
registerMirror <- function(package, mirror) {
  if (isNamespaceLoaded(package)) .Internal(unregisterNamespace(package))
  .Internal(registerNamespace(package, mirror))
}

# rscope has unloaded these. A copy stays for as long as another package needs it.
forgetNamespaces <- function(packages) {
  for (package in Filter(isNamespaceLoaded, packages)) {
    if (isMirror(.getNamespace(package))) {
      .Internal(unregisterNamespace(package))
    } else if (length(getNamespaceUsers(package)) == 0L) {
      unloadNamespace(package)
    }
  }
}

isMirror <- function(env) !is.null(getByAddress(link$borrowed$byAddress, env))

hasRealNamespace <- function(package) isNamespaceLoaded(package) && !isMirror(.getNamespace(package))

searchEnvironments <- function() lapply(seq_along(search()), as.environment)

# Makes the changes that rscope has made to the search path. Positions count as the path is at each.
changeSearchPath <- function(removed, added) {
  for (position in removed) suppressWarnings(detach(pos = position, force = TRUE))
  for (entry in added) {
    if (is.null(entry$mirror)) {
      suppressMessages(attachNamespace(entry$package, entry$position))
    } else {
      env <- attach(NULL, entry$position, entry$name, warn.conflicts = FALSE)
      attr(env, "path") <- entry$path
      adoptMirror(entry$mirror, env)
    }
    noteSearchPath()
  }
  noteSearchPath()
  NULL
}

noteSearchPath <- function() {
  shared$attached <- searchEnvironments()
  shared$search <- search()
  if (length(traps$armed) > 0L) placeTraps()
}

postSearchPath <- function() {
  before <- shared$attached
  noteSearchPath()
  now <- shared$attached
  isAmong <- function(envs, others) vapply(envs, function(env) any(vapply(others, identical, NA, env)), NA)
  describe <- function(position) {
    env <- now[[position]]
    list(position = position, name = attr(env, "name"), path = attr(env, "path"), names = namesIn(env))
  }
  removed <- rev(which(!isAmong(before, now)))
  post(list(op = "search", removed = removed, added = lapply(which(!isAmong(now, before)), describe)))
}

# By name, which still holds if the package has been detached, or the companion has been started anew.
attachedValue <- function(place, name) {
  if (!place %in% search()) return(exportedValue(sub("^package:", "", place), name))
  packNamed(untrapped(get(name, place, inherits = FALSE)), name)
}

exportedValue <- function(package, name) packNamed(getExportedValue(package, name), name)

internalValue <- function(package, name) get(name, asNamespace(package), inherits = FALSE)

postPackageChanges <- function() {
  if (!identical(search(), shared$search)) postSearchPath()
  loaded <- names(.Internal(getNamespaceRegistry()))
  if (!identical(loaded, shared$namespaces)) {
    fresh <- setdiff(loaded, shared$namespaces)
    shared$namespaces <- loaded
    post(list(op = "namespaces", names = loaded))
    findMethodTables(fresh)
  }
  postMethods()
}
