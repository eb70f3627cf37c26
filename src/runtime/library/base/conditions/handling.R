try <- function(expr, silent = FALSE, outFile = getOption("try.outFile", default = stderr())) {
  tryCatch(expr, error = function(e) {
    call <- conditionCall(e)
    # An error raised by the expression itself is blamed on this call of try().
    if (is.call(call) && identical(call[[1L]], quote(doTryCatch))) call <- sys.call(-4L)
    text <- .triedErrorText(conditionMessage(e), call)
    isQuiet <- silent || !isTRUE(getOption("show.error.messages"))
    .reportTried(text, isQuiet, if (!isQuiet) outFile)
    invisible(structure(text, class = "try-error", condition = e))
  })
}

suppressWarnings <- function(expr, classes = "warning") {
  .markAsHandler()
  withCallingHandlers(
    expr,
    warning = function(w) if (inherits(w, classes)) tryInvokeRestart("muffleWarning")
  )
}

suppressMessages <- function(expr, classes = "message") {
  .markAsHandler()
  withCallingHandlers(
    expr,
    message = function(c) if (inherits(c, classes)) tryInvokeRestart("muffleMessage")
  )
}

suppressPackageStartupMessages <- function(expr) {
  suppressMessages(expr, "packageStartupMessage")
}

packageStartupMessage <- function(..., domain = NULL, appendLF = TRUE) {
  text <- .makeMessage(..., domain = domain, appendLF = appendLF)
  message(.newCondition(c("packageStartupMessage", "simpleMessage", "message"), text, sys.call()))
}

# The prompt looks for the frames of these two before it interrupts.
suspendInterrupts <- function(expr) expr

allowInterrupts <- function(expr) expr
