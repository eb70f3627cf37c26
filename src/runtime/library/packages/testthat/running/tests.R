# Running one test. A result is a list of its type, message, test, place and backtrace.

# `reporter` is set while files are being tested, and `topics` inside describe().
.state <- new.env(parent = emptyenv())

# Makes `undo()` run when the function or test whose environment this is ends.
.defer <- function(env, undo) do.call(on.exit, list(as.call(list(undo)), TRUE, FALSE), envir = env)

.localState <- function(name, value, env = parent.frame()) {
  previous <- .state[[name]]
  .state[[name]] <- value
  if (!identical(env, globalenv())) .defer(env, function() .state[[name]] <- previous)
}

.localVariable <- function(name, value, env = parent.frame()) {
  set <- function(text) do.call(Sys.setenv, structure(list(text), names = name))
  previous <- Sys.getenv(name, NA)
  set(value)
  .defer(env, function() if (is.na(previous)) Sys.unsetenv(name) else set(previous))
}

is_testing <- function() Sys.getenv("TESTTHAT") == "true"

testing_package <- function() Sys.getenv("TESTTHAT_PKG")

test_that <- function(desc, code) {
  if (!is.character(desc) || length(desc) != 1L) abort("`desc` must be a string")
  isAlone <- is.null(.state$reporter)
  isPassed <- .runTest(desc, substitute(code), parent.frame())
  if (isAlone && !isPassed) stop("Test failed", call. = FALSE)
  invisible(isPassed)
}

describe <- function(description, code) {
  .localState("topics", c(.state$topics, description))
  eval(substitute(code), new.env(parent = parent.frame()))
  invisible()
}

it <- function(description, code) {
  if (missing(code)) return(invisible())
  invisible(.runTest(paste(c(.state$topics, description), collapse = ": "), substitute(code), parent.frame()))
}

context <- function(desc) {
  .deprecatedIn3("context()")
  .state$context <- desc
  invisible()
}

.runTest <- function(name, code, env) {
  reporter <- .state$reporter %||% .loneReporter()
  if (is.null(.state$reporter)) .localVariable("NOT_CRAN", "true")
  .localVariable("TESTTHAT", "true")
  .localState("edition", edition_get())
  if (edition_get() >= 3) .localPlainOutput()
  types <- .runCode(name, code, new.env(parent = env), reporter)
  if (length(types) == 0L) reporter$add(list(type = "skip", message = "Reason: empty test", test = name))
  reporter$endTest()
  !any(types %in% c("failure", "error"))
}

.localPlainOutput <- function(env = parent.frame()) {
  previous <- options(width = 80L, useFancyQuotes = FALSE, OutDec = ".")
  collation <- Sys.getlocale("LC_COLLATE")
  Sys.setlocale("LC_COLLATE", "C")
  .defer(env, function() {
    options(previous)
    Sys.setlocale("LC_COLLATE", collation)
  })
}

# Hands each result to the reporter, and gives their types. An error or a skip ends the code.
.runCode <- function(name, code, test_env, reporter) {
  types <- character()
  hasPlaces <- !is.null(attr(code, "srcref")) || !is.null(.state$reporter)
  record <- function(condition, type, message, lastEnv = NULL) {
    trace <- if (type != "success") .traceFrom(test_env, lastEnv, hasPlaces)
    types <<- c(types, type)
    reporter$add(list(type = type, message = message, test = name, place = trace$place, trace = trace$lines))
    if (type %in% c("failure", "error")) .noteFailure(condition)
  }
  onCondition <- function(condition) {
    if (is.expectation(condition)) {
      record(condition, .typeOf(condition), condition$message, condition$env)
      tryInvokeRestart("continue_test")
    } else if (inherits(condition, "skip")) {
      record(condition, "skip", condition$message)
      invokeRestart("endTest")
    } else if (inherits(condition, "error")) {
      record(condition, "error", .errorText(condition))
      invokeRestart("endTest")
    } else if (inherits(condition, "warning") && getOption("warn") %in% 0:1) {
      record(condition, "warning", conditionMessage(condition))
      tryInvokeRestart("muffleWarning")
    } else if (inherits(condition, "message") && edition_get() < 3) {
      tryInvokeRestart("muffleMessage")
    }
  }
  withRestarts(withCallingHandlers(eval(code, test_env), condition = onCondition), endTest = function() NULL)
  types
}

.errorText <- function(error) {
  call <- conditionCall(error)
  place <- if (!is.null(call)) paste0(" in `", deparse(call)[[1L]], "`")
  paste0("Error", place, ": ", conditionMessage(error))
}
