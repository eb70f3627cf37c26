loadNamespace <- function(package, lib.loc = NULL) {
  package <- as.character(package)[[1L]]
  loaded <- .getNamespace(package)
  if (!is.null(loaded)) return(invisible(loaded))
  if (.isBundled(package)) return(invisible(.loadBundled(package)))
  stop(packageNotFoundError(package, lib.loc, sys.call()))
}

requireNamespace <- function(package, ..., quietly = TRUE) {
  package <- as.character(package)[[1L]]
  if (isNamespaceLoaded(package)) return(invisible(TRUE))
  if (!quietly) packageStartupMessage("Loading required namespace: ", package)
  isLoaded <- tryCatch(is.environment(loadNamespace(package, ...)), error = function(failure) {
    if (!quietly) message("Failed with error:  ", sQuote(conditionMessage(failure)))
    FALSE
  })
  invisible(isLoaded)
}

packageNotFoundError <- function(package, lib.loc, call = NULL) {
  text <- if (length(package) == 1L) "there is no package called" else "there are no packages called"
  errorCondition(
    paste(text, paste(sQuote(package), collapse = ", ")),
    package = package, lib.loc = lib.loc, class = "packageNotFoundError", call = call
  )
}
