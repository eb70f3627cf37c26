# A launch of test files. testthat, the real one or ours, sets the scene as it does for test_dir(), but rscope reads
# the files and evaluates the tests. `session` holds the debugger's functions (debugger/engine/testing/hooks.ts).

.launchTests <- function(session, files) {
  session$markAsRunner()
  folder <- dirname(files[[1L]])
  scriptCode <- if (length(files) == 1L) session$programCode()
  attempt <- if (.standsAlone(scriptCode)) .withoutIfBroken else function(what, code) code
  workingFolder <- .workingFolderFor(scriptCode, folder)
  .setVariablesHere(NOT_CRAN = Sys.getenv("NOT_CRAN", "true"), TESTTHAT_PARALLEL = "false")

  library("testthat", warn.conflicts = FALSE)
  root <- dirname(dirname(folder))
  # testthat's advice on snapshots names paths from the folder that it was started in.
  .setFolderHere(root)
  package <- attempt("its package", .loadTested(root))
  shared <- .namedScope("test helpers", if (is.null(package)) globalenv() else asNamespace(package))
  # This makes it the top level, where setClass() may define what the locked namespace would refuse.
  if (!is.null(package)) shared$.packageName <- package
  .takeOverHere("source_file", function(path, env = shared, chdir = TRUE, ..., wrap = TRUE) {
    file <- files[normalizePath(files) == normalizePath(path)]
    if (length(file) == 0L) return(attempt(basename(path), .sourceSupport(path, env, chdir)))
    if (wrap) .runTestFile(session, file, .namedScope(basename(file), shared), workingFolder)
  })
  for (name in intersect(c("test_that", "describe", "it"), getNamespaceExports("testthat"))) {
    .takeOverHere(name, .evaluatingHere(session, name, getExportedValue("testthat", name)))
  }
  .keepSnapshotsHere(folder, session$isPartial)

  if (length(files) == 1L) return(testthat::test_file(files, reporter = "silent", package = package, env = shared))
  names <- sub("^test[-_]?(.*)[.][rR]$", "\\1", basename(files))
  testthat::test_dir(
    folder, filter = paste0("^\\Q", names, "\\E$", collapse = "|"), perl = TRUE, reporter = "silent",
    env = shared, package = package, stop_on_failure = FALSE
  )
}

# The debugger lists it under this name.
.namedScope <- function(name, parent) structure(new.env(parent = parent), name = name)

# Gives the package's name, or NULL where the tests belong to none, as those of an app do.
.loadTested <- function(root) {
  package <- .packageNameAt(root)
  if (is.na(package)) return()
  pkgload::load_all(root, helpers = FALSE, quiet = TRUE)
  package
}

.sourceSupport <- function(path, env, chdir) {
  statements <- .parseScript(normalizePath(path, "/"), "UTF-8", TRUE)
  if (chdir) .setFolderHere(dirname(path))
  for (i in seq_along(statements)) eval(.statementAt(statements, i), env)
}

.runTestFile <- function(session, file, env, folder) {
  .setFolderHere(folder)
  session$beginFile(file)
  on.exit(session$end(), add = TRUE)
  .recordingOutsideTests(session, {
    nextStatement <- session$statementsOf(file) %||% .statementsOfFile(file)
    while (!is.null(statement <- nextStatement())) {
      outcome <- withVisible(eval(statement, env))
      if (outcome$visible) print(outcome$value)
    }
  })
}

.statementsOfFile <- function(file) {
  statements <- .parseScript(file, "UTF-8", TRUE)
  done <- 0L
  function() if (done < length(statements)) .statementAt(statements, done <<- done + 1L)
}
