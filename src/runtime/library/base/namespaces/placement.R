# Which side runs a package. R/packages.R of the companion looks into the installed ones.

# The packages that come with R and that we lack.
.lackingPackages <- c("grid", "parallel", "splines", "stats4", "tcltk")

# Our subsets of these serve only where the real ones are not to be had.
.fallbackPackages <- c(
  "dplyr", "glue", "knitr", "purrr", "stringr", "testthat", "tibble", "tidyselect", "tidyverse"
)

.prefersInstalled <- function(package, lib.loc = NULL) {
  package %in% .fallbackPackages && .hasCompanion() && .askCompanion("isInstalled", package, lib.loc)
}

# `path` is where the package was found, if it was.
.runsInCompanion <- function(package, path) {
  loaded <- .namespaceRegistry()[[package]]
  if (!is.null(loaded)) return(.isForeign(loaded))
  if (is.null(path) || .isOwnPath(path) || !.isInstalledAt(path) || !.hasCompanion()) return(FALSE)
  package %in% .fallbackPackages || !.askCompanion("isPortable", package, dirname(path))
}

.loadInCompanion <- function(package, lib.loc, versionCheck) {
  ns <- .askCompanion("loadPackage", package, lib.loc, versionCheck)
  assign(package, ns, envir = .namespaceRegistry())
  ns
}

.runHooksOfCompanion <- function(event, packages) {
  if (length(.userHooksEnv) == 0L) return()
  for (package in packages) .runUserHooks(package, event, package, .packagePath(package))
}

# For a package that rscope runs even if it is installed.
.ownNamespace <- function(package) .namespaceRegistry()[[package]] %||% .loadBundled(package)
