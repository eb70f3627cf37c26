# Running the tests in a file, a folder or a package.

test_file <- function(path, reporter = default_compact_reporter(), package = NULL, ..., desc = NULL,
                      shuffle = FALSE) {
  .refuseGiven("test_file", desc = !is.null(desc), shuffle = shuffle)
  if (!file.exists(path)) stop("`path` does not exist", call. = FALSE)
  .testFiles(dirname(path), basename(path), reporter, package, ...)
}

test_dir <- function(path, filter = NULL, reporter = NULL, env = NULL, ..., load_helpers = TRUE,
                     stop_on_failure = TRUE, stop_on_warning = FALSE, package = NULL,
                     load_package = c("none", "installed", "source"), wrap = NULL, shuffle = FALSE) {
  .refuseGiven("test_dir", wrap = !is.null(wrap), shuffle = shuffle)
  files <- .scriptsIn(path, "^test.*[.][rR]$")
  if (!is.null(filter)) files <- files[grepl(filter, .contextOf(files), ...)]
  if (length(files) == 0L) abort("No test files found")
  .testFiles(
    path, files, reporter %||% default_reporter(), package, env, load_helpers, stop_on_failure,
    stop_on_warning, match.arg(load_package)
  )
}

test_local <- function(path = ".", reporter = NULL, ..., load_package = "source", shuffle = FALSE) {
  .refuseGiven("test_local", shuffle = shuffle)
  .localVariable("NOT_CRAN", "true")
  folder <- file.path(pkgload::pkg_path(path), "tests", "testthat")
  test_dir(folder, reporter = reporter, ..., package = pkgload::pkg_name(path), load_package = load_package)
}

test_check <- function(package, reporter = check_reporter(), ...) {
  test_dir("testthat", reporter = reporter, ..., package = package, load_package = "installed")
}

test_path <- function(...) if (is_testing()) file.path(...) else file.path("tests", "testthat", ...)

test_env <- function(package = NULL) {
  new.env(parent = if (is.null(package)) globalenv() else asNamespace(package))
}

.contextOf <- function(file) gsub("^test[-_]?|[.][rR]$", "", file)

.testFiles <- function(folder, files, reporter, package, env = NULL, load_helpers = TRUE,
                       stop_on_failure = FALSE, stop_on_warning = FALSE, load_package = "none") {
  reporter <- .reporterNamed(reporter)
  library("testthat")
  if (load_package == "source") pkgload::load_all(folder, helpers = FALSE, quiet = TRUE)
  if (load_package == "installed") library(package, character.only = TRUE)
  env <- env %||% test_env(package)
  previousFolder <- setwd(folder)
  on.exit(setwd(previousFolder))
  .localVariable("TESTTHAT", "true")
  if (!is.null(package)) .localVariable("TESTTHAT_PKG", package)
  .localState("edition", .editionAt(getwd()))
  .localState("reporter", reporter)

  .withSetup(env, load_helpers, for (file in files) .testFile(file, new.env(parent = env), reporter))
  reporter$end()

  results <- reporter$results()
  if (stop_on_failure && length(.ofType(results, "failure", "error")) > 0L) {
    stop("Test failures", call. = FALSE)
  }
  if (stop_on_warning && length(.ofType(results, "warning")) > 0L) {
    stop("Tests generated warnings", call. = FALSE)
  }
  invisible(.resultsByTest(results))
}

.testFile <- function(file, env, reporter) {
  .localState("file", file)
  .localState("context", .contextOf(file))
  reporter$startFile(file)
  .localState("fileFrame", environment())
  source_file(file, env)
}

.resultsByTest <- function(results) {
  keys <- vapply(results, function(result) paste(result$file, result$test), "")
  tests <- lapply(split(results, factor(keys, unique(keys))), function(own) {
    expectations <- lapply(own, function(result) new_expectation(result$type, result$message))
    c(own[[1L]][c("file", "context", "test")], list(results = expectations))
  })
  structure(unname(tests), class = "testthat_results")
}

as.data.frame.testthat_results <- function(x, ...) {
  rows <- lapply(x, function(test) {
    types <- vapply(test$results, .typeOf, "")
    failed <- sum(types == "failure")
    data.frame(
      test[c("file", "context", "test")], nb = sum(types != "error"), failed = failed,
      skipped = "skip" %in% types, error = "error" %in% types, warning = sum(types == "warning"),
      passed = sum(types == "success")
    )
  })
  do.call(rbind, rows)
}

print.testthat_results <- function(x, ...) print(as.data.frame(x))
