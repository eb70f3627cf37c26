# Changes that last until the function that makes them ends.

.undoOnExit <- function(frame, undo) do.call(on.exit, list(as.call(list(undo)), TRUE, FALSE), envir = frame)

.setFolderHere <- function(folder) {
  previous <- setwd(folder)
  .undoOnExit(parent.frame(), function() setwd(previous))
}

.setVariablesHere <- function(...) {
  previous <- Sys.getenv(...names(), NA, names = TRUE)
  Sys.setenv(...)
  .undoOnExit(parent.frame(), function() {
    Sys.unsetenv(names(previous))
    if (!all(is.na(previous))) do.call(Sys.setenv, as.list(previous[!is.na(previous)]))
  })
}

# Puts `replacement` in place of one of testthat's exports, for testthat itself and for its users.
.takeOverHere <- function(name, replacement) {
  homes <- list(asNamespace("testthat"), as.environment("package:testthat"))
  bind <- function(value) {
    for (home in homes) {
      unlockBinding(name, home)
      assign(name, value, envir = home)
      lockBinding(name, home)
    }
  }
  original <- getExportedValue("testthat", name)
  bind(replacement)
  .undoOnExit(parent.frame(), function() bind(original))
}
