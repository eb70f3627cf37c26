# Reading the files of a test folder, and undoing what they set up.

source_file <- function(path, env = test_env(), chdir = TRUE, wrap = TRUE, desc = NULL, shuffle = FALSE,
                        error_call = NULL) {
  .refuseGiven("source_file", desc = !is.null(desc), shuffle = shuffle, error_call = !is.null(error_call))
  stopifnot(file.exists(path), is.environment(env))
  code <- .parseScript(path, "UTF-8", TRUE)
  if (chdir) {
    previousFolder <- setwd(dirname(path))
    on.exit(setwd(previousFolder))
  }
  if (wrap) {
    .runCode("(code run outside of `test_that()`)", code, env, .state$reporter %||% .loneReporter())
  } else {
    eval(code, env)
  }
  invisible()
}

source_dir <- function(path, pattern = "\\.[rR]$", env = test_env(), chdir = TRUE, wrap = TRUE, shuffle = FALSE) {
  files <- file.path(path, .scriptsIn(path, pattern))
  lapply(files, function(file) source_file(file, env, chdir = chdir, wrap = wrap, shuffle = shuffle))
}

.sourcerOf <- function(prefix) {
  function(path = "tests/testthat", env = test_env()) {
    source_dir(path, paste0("^", prefix, ".*[.][rR]$"), env, wrap = FALSE)
  }
}

source_test_helpers <- .sourcerOf("helper")

source_test_setup <- .sourcerOf("setup")

source_test_teardown <- .sourcerOf("teardown")

.scriptsIn <- function(folder, pattern) sort(list.files(folder, pattern), method = "radix")

.withSetup <- function(env, loadsHelpers, code) {
  .localState("teardownEnv", environment())
  if (loadsHelpers) source_test_helpers(".", env)
  on.exit(source_test_teardown(".", env), add = TRUE, after = FALSE)
  source_test_setup(".", env)
  code
}

teardown_env <- function() .state$teardownEnv %||% abort("`teardown_env()` has not been initialized")

setup <- function(code, env = parent.frame()) {
  .deprecatedIn3("setup()")
  invisible(eval(substitute(code), env))
}

teardown <- function(code, env = parent.frame()) {
  .deprecatedIn3("teardown()")
  code <- substitute(code)
  force(env)
  if (!is.null(.state$fileFrame)) .defer(.state$fileFrame, function() eval(code, env))
  invisible()
}
