# test_that(), describe() and it() in a launch of test files.

.evaluatingHere <- function(session, kind, original) {
  force(kind)
  force(original)
  if (kind == "test_that") {
    return(function(desc, code) .runBlock(session, kind, original, desc, substitute(code), parent.frame(), sys.call()))
  }
  function(description, code = NULL) {
    .runBlock(session, kind, original, description, substitute(code), parent.frame(), sys.call())
  }
}

# `original` is given a block that only calls back. So the user's code is rscope's to evaluate, and has every stop.
.runBlock <- function(session, kind, original, name, code, env, call) {
  isNamed <- is.character(name) && length(name) == 1L && !is.na(name)
  if (!isNamed) stop(simpleError(paste0("The name given to ", kind, "() must be a single string."), call))
  if (!session$beginBlock(kind, name, call)) return(invisible(TRUE))
  on.exit(session$end())
  session$markAsRunner()
  evaluate <- function(theirs) {
    test_env <- new.env(parent = env)
    # In older versions, each describe() has an it() of its own.
    if (exists("it", theirs, inherits = FALSE)) test_env$it <- .evaluatingHere(session, "it", theirs$it)
    .recording(session, eval(code, test_env))
    NULL
  }
  block <- call("{", as.call(list(evaluate, quote(base::environment()))))
  invisible(eval(as.call(list(original, name, block)), env))
}

# What passes these handlers has passed all of the test's own, and is next to reach testthat.
.recording <- function(session, code, afterwards = function(type) NULL) {
  depth <- session$depth()
  withCallingHandlers(code, condition = function(condition) {
    type <- .typeOfResult(condition)
    if (is.null(type) || session$depth() != depth) return()
    session$record(type, condition, .textOfResult(type, condition), if (type == "failure") .comparedTexts())
    afterwards(type)
  })
}

# Outside a test there is no handler of testthat's. As there, an error or a skip ends the file.
.recordingOutsideTests <- function(session, code) {
  goOn <- function(type) {
    if (type %in% c("error", "skip")) invokeRestart("endTestFile")
    tryInvokeRestart(if (type == "warning") "muffleWarning" else "continue_test")
  }
  withRestarts(.recording(session, code, goOn), endTestFile = function() NULL)
}

.typeOfResult <- function(condition) {
  types <- c("success", "failure", "error", "skip", "warning")
  if (inherits(condition, "expectation")) return(types[paste0("expectation_", types) %in% class(condition)][[1L]])
  if (inherits(condition, "warning") && getOption("warn") %in% 0:1) return("warning")
  Find(function(type) inherits(condition, type), c("skip", "error"))
}

.textOfResult <- function(type, condition) {
  if (inherits(condition, "expectation")) return(paste(condition$message, collapse = "\n"))
  text <- paste(conditionMessage(condition), collapse = "\n")
  if (type != "error") return(text)
  call <- conditionCall(condition)
  # An error of the block itself is blamed on what evaluates it, and a syntax error on what reads the file.
  isTelling <- is.call(call) && !deparse(call[[1L]])[[1L]] %in% c("eval", "eval_bare", ".statementsOfFile")
  paste0("Error", if (isTelling) paste0(" in `", deparse(call)[[1L]], "`"), ": ", text)
}
