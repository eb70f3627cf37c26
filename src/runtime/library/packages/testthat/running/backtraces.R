# The calls between a test and something that happened in it.

# Frames that only signal a condition. A backtrace ends before the first of them.
.signallers <- c(
  "stop", "warning", "signalCondition", ".handleSimpleError", ".signalSimpleWarning", "abort", "warn", "skip"
)

# Frames that only pass control on. They are counted but not shown.
.plumbing <- c(
  "quasi_label", "eval_bare", "withCallingHandlers", "withRestarts", "withOneRestart", "doWithOneRestart",
  "tryCatchList", "tryCatchOne", "doTryCatch"
)

.calledName <- function(call) {
  head <- call[[1L]]
  if (is_call(head, c("::", ":::"))) head <- head[[3L]]
  if (is.name(head)) as.character(head) else ""
}

# `lastEnv` is the frame of the expectation that failed. With none, a handler is asking.
.traceFrom <- function(testEnv, lastEnv, hasPlaces) {
  frameOf <- function(env) which(vapply(sys.frames(), identical, NA, env))
  first <- frameOf(testEnv)[[1L]] + 1L
  calls <- as.list(sys.calls())
  names <- vapply(calls, .calledName, "")
  # This function runs two frames above the handler.
  handler <- sys.nframe() - 2L
  ends <- if (is.null(lastEnv)) which(names %in% .signallers) - 1L else frameOf(lastEnv)
  last <- min(ends[ends >= first - 1L], handler - 1L)
  frames <- seq_len(last - first + 1L) + first - 1L
  functions <- lapply(frames, sys.function)
  isOurs <- vapply(functions, function(fn) identical(topenv(environment(fn)), topenv()), NA)
  isShown <- !names[frames] %in% .plumbing & !(isOurs & startsWith(names[frames], "."))
  # The code under test is on the line of its expectation, which has been named already.
  isPlaced <- hasPlaces & names[frames - 1L] != "eval_bare"
  lines <- Map(.traceLines, seq_along(frames), calls[frames], functions, isPlaced)[isShown]
  isTelling <- length(lines) > 1L || length(lines) == 1L && !isOurs[isShown]
  place <- if (hasPlaces) Find(Negate(is.null), lapply(calls[first:handler], .placeOf))
  list(place = place, lines = if (isTelling) unlist(lines))
}

.traceLines <- function(number, call, fn, hasPlaces) {
  home <- environment(fn) %||% baseenv()
  lines <- deparse(call)
  text <- if (length(lines) == 1L) lines else paste0(deparse1(call[[1L]]), "(...)")
  prefix <- if (identical(home, globalenv())) {
    "global "
  } else if (isNamespace(topenv(home)) && is.name(call[[1L]])) {
    isExported <- .calledName(call) %in% getNamespaceExports(topenv(home))
    access <- if (isExported) "::" else if (isNamespace(home)) ":::" else " (local) "
    paste0(environmentName(topenv(home)), access)
  }
  place <- if (hasPlaces) .placeOf(call)
  c(
    sprintf("%2d. %s", number, paste0(prefix, text)),
    if (!is.null(place)) sprintf("      at %s:%d:%d", basename(place$path), place$line, place$column)
  )
}
