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
  Sys.unsetenv("RSCOPE_COMPANION")
  if (is.null(step$temporaryRoot)) Sys.unsetenv("TMPDIR") else Sys.setenv(TMPDIR = step$temporaryRoot)
  replaceFunction(baseenv(), "tempdir", function(check = FALSE) {
    if (check) dir.create(step$temporaryFolder, showWarnings = FALSE)
    step$temporaryFolder
  })
  replaceFunction(baseenv(), "commandArgs", function(trailingOnly = FALSE) {
    if (trailingOnly) step$trailingArgs else step$commandArgs
  })
  prepareDevices()
  prepareForCopies()
  adoptMirror(step$globalId, globalenv())
  startSharing()
}

onQuit <- function(step) quit(save = "no", runLast = FALSE)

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
