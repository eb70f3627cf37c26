# One stack of handlers and restarts. At each boundary, a condition is offered to the handlers that rscope has
# between there and the boundary before.

conditionRelay <- function(boundary) {
  force(boundary)
  function(condition) {
    if (is.null(boundary$depth) || link$isBusy || link$isCutOff) return()
    kind <- signalKind(condition, if (sys.nframe() > 1L) sys.function(-1L))
    job <- link$level$job
    meant <- if (kind == "error") errorMeantBy(condition, job)
    if (inherits(condition, "error")) job$lastError <- condition
    question <- list(op = "signal", depth = boundary$depth, condition = pack(condition), kind = kind)
    question$meant <- meant
    if (isTRUE(ask(question))) invokeRestart("muffleWarning")
  }
}

# A package may signal an error, word and print it, and then stop with a blank condition. rlang does.
errorMeantBy <- function(condition, job) {
  earlier <- job$lastError
  isBlank <- is.list(condition) && !inherits(condition, "error") && identical(.subset2(condition, "message"), "")
  if (!isBlank || is.null(earlier)) return()
  structure(list(message = conditionMessage(earlier), call = conditionCall(earlier)), class = class(earlier))
}

# What is to happen if no handler takes the condition. `signaller` is the function below the handler.
signalKind <- function(condition, signaller) {
  if (identical(signaller, signalCondition)) return("plain")
  if (inherits(condition, "interrupt")) return("interrupt")
  if (identical(signaller, stop) || identical(signaller, .handleSimpleError)) return("error")
  isWarning <- identical(.Internal(.getRestart(1L))[[1L]], "muffleWarning") && is.function(signaller) &&
    identical(names(formals(signaller)), c("expr", "restart"))
  if (!isWarning) return(if (inherits(condition, "error")) "error" else "plain")
  # R itself turns a warning into an error, so that the package's own handlers see it.
  if (getOption("warn") < 2) "warning" else "plain"
}

# Those established since the job of this level began, innermost first.
restartsSince <- function(level) {
  found <- list()
  repeat {
    restart <- .Internal(.getRestart(length(found) + 1L))
    if (is.null(restart) || identical(restart, level$job$topRestart)) return(found)
    found[[length(found) + 1L]] <- restart
  }
}

invokeListed <- function(level, index, args) {
  do.call(invokeRestart, c(restartsSince(level)[index], args), quote = TRUE)
}

# Runs a job where rscope's restarts can be found. Invoking one asks rscope to do so.
underRestarts <- function(step, code, env, job) {
  names <- step$restarts
  handlers <- lapply(seq_along(names), function(index) {
    function(...) ask(list(op = "restart", depth = step$depth, index = index, args = pack(list(...))))
  })
  run <- function() {
    job$topRestart <- .Internal(.getRestart(1L))
    evaluateIn(env, code)
  }
  do.call(withRestarts, c(list(quote(run())), `names<-`(handlers, names)))
}
