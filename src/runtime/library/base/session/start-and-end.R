# The steps of a session's start and end that are R's. runtime/start-up says when each is taken.

.startUp <- new.env(parent = emptyenv())

# A profile runs with nothing attached but base and, if it is wanted, methods.
.holdBackDefaultPackages <- function() {
  .startUp$isUnderWay <- TRUE
  kept <- c("base", intersect("methods", getOption("defaultPackages")))
  for (package in setdiff(.packages(), kept)) .detach(match(paste0("package:", package), search()))
}

.First.sys <- function() {
  .startUp$isUnderWay <- FALSE
  for (package in setdiff(getOption("defaultPackages"), .packages())) {
    if (!.attachAtStart(package)) {
      warning("package ", sQuote(package), " in options(\"defaultPackages\") was not found", call. = FALSE)
    }
  }
}

# Tells whether there is such a package. R would load its default ones only now, so their hooks are due.
.attachAtStart <- function(package) {
  if (package %in% .packages()) return(TRUE)
  if (package %in% c("datasets", "graphics", "grDevices", "stats", "utils")) {
    .runUserHooks(package, "onLoad", package, .packagePath(package))
    .attachExports(asNamespace(package), 2L, NULL)
    return(TRUE)
  }
  nzchar(package) && require(package, quietly = TRUE, warn.conflicts = FALSE, character.only = TRUE)
}

sys.load.image <- function(name, quiet) {
  if (!file.exists(name)) return(invisible())
  load(name, envir = .GlobalEnv)
  if (!quiet) cat("[Previously saved workspace restored]\n\n")
}

sys.save.image <- function(name) save.image(name)
