# The loop that serves rscope, and the nesting of such loops. A level is one loop, run in the frame of a function.
# A boundary level waits for the answer to a question. Any other stands for a frame of rscope's, and waits for
# that to end.

# This is evaluated as a promise, so that a job's calls sit directly on the frame.
SERVE <- quote({
  if (isBoundary) .Internal(.addCondHands("condition", list(conditionRelay(level)), globalenv(), NULL, TRUE))
  if (!is.null(question)) exchange(question)
  repeat {
    if (!awaitJob(level)) break
    outcome <- .Internal(withVisible(work))
    finishJob(level)
  }
  endingFor(level)
})

# Forcing the level's `ending` runs the loop, and gives a function that returns the answer.
openLevel <- function(frame, isBoundary, question = NULL) {
  link$isBusy <- TRUE
  force(question)
  level <- environment()
  outer <- link$level
  boundary <- if (isBoundary) level else outer$boundary
  job <- NULL
  isFinished <- FALSE
  sentinel <- as.call(list(closeLevel, level))
  if (!is.null(frame)) setExitCode(frame, sentinel)
  bindPromise("ending", SERVE, level, level)
  link$level <- level
}

setExitCode <- function(frame, code) evaluateIn(frame, as.call(list(on.exit, code)))

closeLevel <- function(level) {
  link$level <- level$outer
  if (link$isCutOff) return()
  if (!is.null(level$job)) endJob(level)
  if (!is.null(level$mirror)) retireFrame(level$mirror)
  # A jump of the companion's is passing, and rscope has frames of its own to leave.
  if (level$isBoundary && !level$isFinished) ask(list(op = "unwind"))
}

# Puts a question to rscope, and serves it until it answers.
ask <- function(question) {
  if (link$isBusy || link$isCutOff) stop("rscope cannot be reached from a finalizer or a forked process")
  link$isBusy <- TRUE
  openLevel(environment(), TRUE, withSurroundings(question))$ending()
}

# What has been begun since the level's job was.
withSurroundings <- function(question) {
  question$restarts <- vapply(restartsSince(link$level), .subset2, "", 1L)
  question$trail <- trailFor(question, link$level)
  question
}

# Performs steps until one is a job, which becomes the promise `work`, or ends the level.
awaitJob <- function(level) {
  link$isBusy <- TRUE
  coolDown()
  if (!is.null(level$job)) reportJump(level)
  repeat {
    step <- nextStep()
    switch(step$op,
      answer = ,
      leave = return(finishLevel(level, step)),
      enter = return(beginEntering(level, step)),
      job = return(beginJob(level, step)),
      get(paste0("on", step$op), mode = "function")(step)
    )
  }
}

finishLevel <- function(level, answer) {
  lendArrivals()
  level$answer <- answer
  level$isFinished <- TRUE
  FALSE
}

endingFor <- function(level) {
  answer <- level$answer
  link$isBusy <- FALSE
  if (isTRUE(answer$unwinds)) return(function() leaveJob(level$outer))
  if (!is.null(answer$restart)) return(function() invokeListed(level$outer, answer$restart, answer$value))
  function() if (isFALSE(answer$visible)) invisible(answer$value) else answer$value
}

beginJob <- function(level, step) {
  job <- list2env(list(outerLoans = link$loans, topRestart = .Internal(.getRestart(1L))))
  # The conditions of a signal come from rscope, which has seen to its own handlers.
  level$boundary$depth <- if (step$kind != "signal") step$depth
  job$isCall <- step$kind == "call"
  job$frameCount <- sys.nframe() - 2L
  job$loans <- openLoans()
  if (job$isCall) renewTraps()
  code <- switch(step$kind,
    call = codeForForeignCall(step),
    request = codeForCall(call(step$name), get(step$name, mode = "function"), step$args),
    signal = codeForCall(quote(signalCondition(cond)), signalCondition, list(step$condition))
  )
  env <- if (is.null(step$env)) baseenv() else step$env
  job$env <- env
  if (length(step$restarts) > 0L) {
    code <- codeForCall(quote(withRestarts()), underRestarts, list(step, code, env, job))
  }
  bindPromise("work", code, env, level)
  level$job <- job
  link$isBusy <- FALSE
  TRUE
}

finishJob <- function(level) {
  link$isBusy <- TRUE
  outcome <- level$outcome
  level$outcome <- level$work <- NULL
  if (is.null(level$job)) return(finishEntering(level, outcome$value))
  job <- level$job
  if (job$isCall) checkLoans(job$loans, outcome)
  result <- list(op = "result", value = pack(outcome$value), visible = outcome$visible)
  endJob(level)
  if (job$isCall) postExitCode(level)
  exchange(result)
}

endJob <- function(level) {
  closeLoans(level$job$loans, level$job$outerLoans)
  level$job <- level$boundary$depth <- NULL
}

# Unwinds R's stack down to the loop of this level.
leaveJob <- function(level) evaluateIn(level, quote(next))

reportJump <- function(level) {
  job <- level$job
  checkLoans(job$loans, list(visible = FALSE))
  endJob(level)
  if (job$isCall) postExitCode(level)
  exchange(list(op = "unwound"))
}
