# Finding a package and its files. Our own packages come first, then the libraries in order.

.isOwnPath <- function(path) path %in% .ownPackagePaths()

.isInstalledAt <- function(path) file.exists(file.path(path, "Meta", "package.rds"))

# The name of the package whose folder this is, installed or as source, or NA.
.packageNameAt <- function(path) {
  if (!file.exists(file.path(path, "DESCRIPTION"))) return(NA_character_)
  unname(.readDescription(path)["Package"])
}

# The folder of the package that holds this file or folder, or NULL.
.enclosingPackage <- function(path) {
  if (!file.exists(path)) return()
  path <- normalizePath(path, "/")
  if (!is.na(.packageNameAt(path))) path else if (dirname(path) != path) .enclosingPackage(dirname(path))
}

# The package's folder, or NULL. A library may also be the source folder of the package itself.
.locatePackage <- function(package, lib.loc = NULL) {
  own <- .ownPackagePaths()
  if (package %in% names(own) && !.prefersInstalled(package, lib.loc)) return(own[[package]])
  if (is.null(lib.loc) && package %in% .companionNamespaces()) return(.askCompanion("find.package", package))
  for (folder in path.expand(lib.loc %||% .libPaths())) {
    for (path in c(file.path(folder, package), folder)) {
      if (identical(.packageNameAt(path), package)) return(normalizePath(path, "/"))
    }
  }
}

# Like .locatePackage(), but with no `lib.loc` a loaded package is wherever it was loaded from.
.packagePath <- function(package, lib.loc = NULL) {
  ns <- if (is.null(lib.loc) && package != "base") .namespaceRegistry()[[package]]
  isLoaded <- !is.null(ns) && !.isForeign(ns)
  if (isLoaded) getNamespaceInfo(package, "path") else .locatePackage(package, lib.loc)
}

packageNotFoundError <- function(package, lib.loc, call = NULL) {
  text <- if (length(package) == 1L) "there is no package called" else "there are no packages called"
  errorCondition(
    paste(text, paste(sQuote(package), collapse = ", ")),
    package = package, lib.loc = lib.loc, class = "packageNotFoundError", call = call
  )
}

find.package <- function(package = NULL, lib.loc = NULL, quiet = FALSE, verbose = getOption("verbose")) {
  if (isTRUE(verbose)) .unsupported("argument 'verbose' of 'find.package'")
  package <- package %||% .packages()
  paths <- lapply(package, .packagePath, lib.loc)
  absent <- package[lengths(paths) == 0L]
  if (length(absent) > 0L && !quiet) {
    failure <- packageNotFoundError(absent, lib.loc, sys.call())
    if (length(absent) == length(package)) stop(failure) else warning(conditionMessage(failure))
  }
  as.character(unlist(paths))
}

path.package <- function(package = NULL, quiet = FALSE) {
  package <- package %||% .packages()
  isAttached <- package %in% .packages()
  if (!quiet && length(package) > 0L && !any(isAttached)) stop("none of the packages are loaded")
  if (!quiet) for (name in package[!isAttached]) warning("package ", name, " is not loaded")
  unlist(lapply(package[isAttached], .packagePath))
}

searchpaths <- function() {
  path <- search()
  replace(path, startsWith(path, "package:"), path.package())
}

system.file <- function(..., package = "base", lib.loc = NULL, mustWork = FALSE) {
  if (length(package) != 1L) stop("'package' must be of length 1")
  found <- .packagePath(package, lib.loc)
  # Our own packages have none of the files that R's have.
  if (!is.null(found) && .isOwnPath(found) && .hasCompanion() && .askCompanion("isInstalled", package)) {
    .unsupported("a file of one of R's packages")
  }
  if (!is.null(found)) {
    # Installing a package moves what is in inst/ to the top.
    isSource <- !.isInstalledAt(found) && dir.exists(file.path(found, "inst"))
    files <- file.path(found, ...)
    if (isSource) {
      moved <- file.path(found, "inst", ...)
      files <- ifelse(file.exists(moved), moved, files)
    }
    found <- files[file.exists(files)]
  }
  if (length(found) > 0L) return(found)
  if (mustWork) stop("no file found")
  ""
}

# The folders of the packages in these libraries, named. With no `lib.loc`, ours stand in for their namesakes.
.availablePackages <- function(lib.loc = NULL) {
  paths <- unlist(lapply(lib.loc %||% .libPaths(), list.files, full.names = TRUE))
  paths <- as.character(paths[file.exists(file.path(paths, "DESCRIPTION"))])
  names(paths) <- basename(paths)
  if (!is.null(lib.loc)) return(paths)
  own <- .ownPackagePaths()
  if (.hasCompanion()) own <- own[!names(own) %in% intersect(names(paths), .fallbackPackages)]
  c(paths[!names(paths) %in% names(own)], own[order(names(own))])
}

.packages <- function(all.available = FALSE, lib.loc = NULL) {
  if (all.available) return(unique(names(.availablePackages(lib.loc))))
  path <- search()
  invisible(substring(path[startsWith(path, "package:")], 9L))
}

packageHasNamespace <- function(package, package.lib) {
  file.exists(file.path(package.lib, package, "NAMESPACE"))
}
