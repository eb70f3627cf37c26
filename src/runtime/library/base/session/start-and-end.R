# The steps of a session's start and end that are R's. runtime/start-up says when each is taken.

.requireAtStart <- function(package) {
  if (nzchar(package) && require(package, quietly = TRUE, warn.conflicts = FALSE, character.only = TRUE)) return()
  warning("package ", sQuote(package), " in options(\"defaultPackages\") was not found", call. = FALSE)
}

.runHooksAtStart <- function(package, event) .runUserHooks(package, event, package, .packagePath(package))

sys.load.image <- function(name, quiet) {
  if (!file.exists(name)) return(invisible())
  load(name, envir = .GlobalEnv)
  if (!quiet) cat("[Previously saved workspace restored]\n\n")
}

sys.save.image <- function(name) save.image(name)
