# rscope's frames, as real frames here. So sys.call(), parent.frame() and on.exit() find what they would in one R.

# The job of entering a frame lasts until rscope leaves it. It calls the stand-in, which then opens a level.
beginEntering <- function(level, step) {
  link$entering <- step
  fn <- if (is.null(step$fn)) enterEvaluation else step$fn
  bindPromise("work", codeForCall(step$call, fn, list()), step$caller, level)
  TRUE
}

enterFunction <- function(frame) {
  link$entering <- NULL
  openInnerLevel(frame)
}

openInnerLevel <- function(frame) {
  outer <- link$level
  outer$entered <- openLevel(frame, FALSE)
}

# The frame just entered is the mirror of rscope's.
onEntered <- function(step) {
  level <- link$level
  level$mirror <- adoptMirror(step$id, level$frame)
}

# For code that runs in an environment which has its mirror already, as that of eval() does.
enterEvaluation <- function() {
  env <- link$entering$env
  link$entering <- NULL
  .Internal(eval(codeForStandIn(NULL, openInnerLevel, env), env, NULL))
}

# A frame that rscope has not left was left by a return() that a package evaluated in it.
finishEntering <- function(level, value) {
  entered <- level$entered
  level$entered <- NULL
  if (!entered$isFinished) exchange(list(op = "return", env = entered$frame, value = pack(value)))
}

# Exit code that a package has given to one of rscope's frames is handed over, with NULL in place of what was there.
postExitCode <- function(level) {
  seen <- list()
  while (!is.null(level$frame)) {
    frame <- level$frame
    # Of the frames that share an environment, R shows only the innermost.
    code <- if (!any(vapply(seen, identical, NA, frame))) evaluateIn(frame, as.call(list(sys.on.exit)))
    if (!is.null(code) && !identical(code, level$sentinel)) {
      parts <- if (inherits(code, "{")) as.list(code)[-1L] else list(code)
      parts[vapply(parts, identical, NA, level$sentinel)] <- list(NULL)
      post(list(op = "exitCode", env = frame, code = parts))
      setExitCode(frame, level$sentinel)
    }
    if (level$isBoundary) break
    if (is.null(level$mirror)) seen <- c(seen, frame)
    level <- level$outer
  }
}
