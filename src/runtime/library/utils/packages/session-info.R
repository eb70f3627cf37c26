sessionInfo <- function(package = NULL) {
  if (.isCompanionRunning()) .unsupported("describing the packages of the companion")
  attached <- package %||% .packages()
  loaded <- if (is.null(package)) setdiff(loadedNamespaces(), attached)
  describe <- function(names) if (length(names) > 0L) sapply(names, packageDescription, simplify = FALSE)
  isBase <- attached %in% c("base", "datasets", "graphics", "grDevices", "methods", "stats", "tools", "utils")
  system <- Sys.info()
  info <- list(
    R.version = R.Version(), platform = R.version$platform, locale = Sys.getlocale(),
    running = paste(system[["sysname"]], system[["release"]]), RNGkind = RNGkind(),
    basePkgs = attached[isBase], otherPkgs = describe(attached[!isBase]), loadedOnly = describe(loaded)
  )
  structure(Filter(Negate(is.null), info), class = "sessionInfo")
}

print.sessionInfo <- function(x, locale = TRUE, ...) {
  section <- function(title, items) {
    if (length(items) == 0L) return()
    cat("\n", title, ":\n", sep = "")
    print(items, quote = FALSE, ...)
  }
  versioned <- function(packages) {
    vapply(unname(packages), function(each) paste(each$Package, each$Version, sep = "_"), "")
  }
  cat(x$R.version$version.string, "\nPlatform: ", x$platform, "\nRunning under: ", x$running, "\n", sep = "")
  if (locale) section("locale", strsplit(x$locale, ";", fixed = TRUE)[[1L]])
  section("attached base packages", x$basePkgs)
  section("other attached packages", versioned(x$otherPkgs))
  section("loaded via a namespace (and not attached)", versioned(x$loadedOnly))
  invisible(x)
}
