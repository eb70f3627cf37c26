# The state that is one for the session. Each message starts with what has changed of it since the one before.

shared <- new.env()

# These belong to each side's own top level.
shared$ownOptions <- c("error", "echo", "device")

variableLines <- function() .Internal(Sys.getenv(character(), ""))

startSharing <- function() {
  shared$options <- as.list(.Options)
  shared$variables <- character()
  shared$folder <- getwd()
  shared$locale <- Sys.getlocale()
  shared$sinks <- sinkState()
  shared$devices <- deviceState()
  noteSearchPath()
}

postStateChanges <- function() {
  if (!identical(as.list(.Options), shared$options)) postOptions()
  if (!identical(variableLines(), shared$variables)) postVariables()
  if (!identical(getwd(), shared$folder)) post(list(op = "folder", path = shared$folder <- getwd()))
  if (!identical(Sys.getlocale(), shared$locale)) {
    shared$locale <- Sys.getlocale()
    post(list(op = "collation", locale = Sys.getlocale("LC_COLLATE")))
  }
  if (!identical(sinkState(), shared$sinks)) post(c(op = "sinks", shared$sinks <- sinkState()))
  postSketches()
  if (!identical(deviceState(), shared$devices)) post(c(op = "devices", shared$devices <- deviceState()))
  postPackageChanges()
}

postOptions <- function() {
  before <- shared$options
  now <- shared$options <- as.list(.Options)
  names <- setdiff(union(names(now), names(before)), shared$ownOptions)
  changed <- Filter(function(name) !identical(now[[name]], before[[name]]), names)
  post(list(op = "options", values = structure(now[changed], names = changed)))
}

onOptions <- function(step) {
  options(step$values[setdiff(names(step$values), shared$ownOptions)])
  shared$options <- as.list(.Options)
}

postVariables <- function() {
  before <- shared$variables
  now <- shared$variables <- variableLines()
  post(list(op = "variables", set = setdiff(now, before), unset = setdiff(before, now)))
}

onVariables <- function(step) {
  Sys.unsetenv(step$unset)
  if (length(step$set) > 0L) do.call(Sys.setenv, as.list(step$set))
  shared$variables <- variableLines()
}

onFolder <- function(step) {
  if (dir.exists(step$path)) setwd(step$path)
  shared$folder <- getwd()
}

onLocale <- function(step) {
  for (category in names(step$chosen)) suppressWarnings(Sys.setlocale(category, step$chosen[[category]]))
  shared$locale <- Sys.getlocale()
}
