start <- function() {
  loadOpcodes()
  code <- parent.env(environment())
  checkInternals()
  spareCompiler(code)
  connect()
  # Code that may be copied into another process finds the link here, or finds that there is none.
  .AutoloadEnv$.rscope <- code
  openLevel(frame = NULL, isBoundary = TRUE)
}

# The first step. It makes this process look like the one that the script believes it runs in.
onStart <- function(step) {
  link$ownPackages <- step$ownPackages
  onVariables(step)
  onFolder(step)
  options(defaultPackages = step$defaultPackages)
  replaceFunction(baseenv(), "tempdir", function(check = FALSE) {
    if (check) dir.create(step$temporaryFolder, showWarnings = FALSE)
    step$temporaryFolder
  })
  replaceFunction(baseenv(), "commandArgs", function(trailingOnly = FALSE) {
    if (trailingOnly) step$trailingArgs else step$commandArgs
  })
  startColumns(step$columnFolder, step$pastMegabytes)
  prepareDevices()
  if (step$isInteractive) prepareHelp()
  for (name in c("quit", "q")) prependTo(baseenv(), name, as.call(list(passOnQuit)))
  prepareForCopies()
  adoptMirror(step$globalId, globalenv())
  startSharing()
}

onQuit <- function(step) quit(save = "no", runLast = FALSE)

# A package in plain R, such as a parser of options after --help, ends the script as it would if rscope ran it.
# Any other quit() ends only the companion.
passOnQuit <- function() {
  home <- topenv(parent.frame(2L))
  if (link$isBusy || link$isCutOff || !isNamespace(home)) return()
  package <- environmentName(home)
  if (package %in% link$ownPackages || !isPlainR(package)) return()
  ask(list(op = "quit", args = mget(c("save", "status", "runLast"), parent.frame())))
}

replaceFunction <- function(env, name, replacement) {
  force(replacement)
  unlockBinding(name, env)
  env[[name]] <- replacement
  lockBinding(name, env)
}

# Makes a function of R's own run `code` first, in its own frame.
prependTo <- function(env, name, code) {
  fn <- env[[name]]
  body(fn) <- call("{", code, body(fn))
  replaceFunction(env, name, fn)
}
