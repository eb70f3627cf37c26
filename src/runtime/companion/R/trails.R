# Under the debugger: where in the user's captured code a question comes from. captured/trail.ts is the other end.

# After this many in one call into a package, only errors and stop points are worth the search.
MOST_TRAILS <- 20L

# The captured calls that the level's job is in the middle of, outermost first. NULL if that is not told.
trailFor <- function(question, level) {
  if (length(traps$known) == 0L || is.null(level$job)) return()
  isCostly <- !question$op %in% c("reach", "signal", "notice") && (traps$trails <- traps$trails + 1L) > MOST_TRAILS
  if (isCostly) return()
  calls <- sys.calls()
  frames <- sys.frames()
  isSignal <- !is.null(question$condition)
  numbers <- which(seq_along(calls) > level$job$frameCount)
  trail <- pausedEntries(level$job, calls[numbers], unpacked(question$condition))
  for (number in numbers) {
    trail <- c(trail, runningEntry(level$job, number))
    if (headName(calls[[number]]) %in% traps$known) trail <- c(trail, callEntry(calls[[number]], frames[[number]]))
    if (isSignal) trail <- c(trail, trailEntry(body(sys.function(number)), frames[[number]]))
  }
  if (!isSignal) return(trail)
  # A primitive that failed has no frame, but the condition names its call.
  cause <- firstCause(question$condition)
  if (any(vapply(trail, function(entry) isSameCall(entry$call, cause), NA))) return(trail)
  innermost <- if (length(trail) > 0L) trail[[length(trail)]]$caller else level$job$env
  c(trail, trailEntry(cause, innermost))
}

# A frame's call may carry a source reference.
isSameCall <- function(a, b) {
  is.call(a) && is.call(b) && identical(structure(a, srcref = NULL), structure(b, srcref = NULL))
}

unpacked <- function(condition) if (is.environment(condition)) condition$value else condition

# A package that wraps a condition keeps it as the parent.
firstCause <- function(condition) {
  condition <- unpacked(condition)
  while (is.list(condition) && inherits(.subset2(condition, "parent"), "condition")) {
    condition <- .subset2(condition, "parent")
  }
  if (is.list(condition)) .subset2(condition, "call")
}

# For `pkg::f(x)` it is `::`.
headName <- function(call) {
  while (is.call(call)) call <- call[[1L]]
  if (is.name(call)) as.character(call) else ""
}

callEntry <- function(call, frame) {
  caller <- evaluateIn(frame, as.call(list(parent.frame)))
  trailEntry(call, caller, get0("statementIndex", frame, inherits = FALSE))
}

# A list of one, or of none if this is not the user's code.
trailEntry <- function(call, env, index = NULL) {
  isUsers <- is.call(call) && headName(call) %in% traps$known && isMirror(topenv(env, NULL))
  if (isUsers) list(list(call = call, caller = env, index = index))
}
