# The package whose source folder holds a path.

pkg_path <- function(path = ".") {
  root <- .enclosingPackage(path)
  if (!is.null(root)) return(root)
  stop("Could not find a 'DESCRIPTION' file with a 'Package' field in or above '", path, "'.", call. = FALSE)
}

package_file <- function(..., path = ".") file.path(pkg_path(path), ...)

pkg_name <- function(path = ".") .packageNameAt(pkg_path(path))

pkg_version <- function(path = ".") package_version(.readDescription(pkg_path(path))[["Version"]])

pkg_ns <- function(path = ".") ns_env(pkg_name(path))

has_tests <- function() dir.exists(package_file("tests"))

ns_env <- function(package) .getNamespace(package)

pkg_env <- function(package) if (package %in% .packages()) as.environment(paste0("package:", package))

is_dev_package <- function(name) {
  path <- if (isNamespaceLoaded(name)) .packagePath(name)
  !is.null(path) && !.isOwnPath(path) && !.isInstalledAt(path)
}
