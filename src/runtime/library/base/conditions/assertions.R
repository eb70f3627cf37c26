stopifnot <- function(..., exprs, exprObject, local = TRUE) {
  if (!missing(exprs) || !missing(exprObject)) {
    checks <- if (missing(exprs)) exprObject else substitute(exprs)
    isBlock <- is.call(checks) && identical(checks[[1L]], as.name("{"))
    checks <- if (isBlock) as.list(checks)[-1L] else if (is.call(checks)) list(checks) else checks
    scope <- if (isTRUE(local)) parent.frame() else if (isFALSE(local)) globalenv() else local
    return(eval(as.call(c(quote(stopifnot), as.list(checks))), scope))
  }
  for (i in seq_len(...length())) {
    result <- ...elt(i)
    if (is.logical(result) && !anyNA(result) && all(result)) next
    label <- ...names()[i]
    if (is.null(label) || !nzchar(label)) {
      label <- .failedAssertion(substitute(list(...))[[i + 1L]], result)
    }
    caller <- sys.parent()
    stop(simpleError(label, if (caller > 0L) sys.call(caller)))
  }
  invisible(NULL)
}

.failedAssertion <- function(check, result) {
  shorten <- function(lines, keep) {
    if (length(lines) > keep) c(lines[seq_len(keep)], "....") else lines
  }
  shown <- function(code) {
    lines <- deparse(code, width.cutoff = 60L)
    if (length(lines) > 1L) paste(lines[1L], "...") else lines
  }
  if (is.call(check) && identical(check[[1L]], quote(all.equal))) {
    differences <- paste(shorten(result, 3L), collapse = "\n  ")
    return(paste0(shown(check[[2L]]), " and ", shown(check[[3L]]), " are not equal:\n  ", differences))
  }
  isPlural <- is.logical(result) && length(result) > 1L
  paste(shown(check), if (isPlural) "are not all TRUE" else "is not TRUE")
}

.lifecycleText <- function(old, new, package, state, topic) {
  paste0(
    "'", old, "' is ", state, ".\n",
    if (!is.null(new)) paste0("Use '", new, "' instead.\n"),
    "See help(\"", topic, "\")",
    if (!is.null(package)) paste0(" and help(\"", package, "-", state, "\").")
  )
}

.Deprecated <- function(new, package = NULL, msg,
                        old = as.character(sys.call(sys.parent()))[1L]) {
  if (missing(new)) new <- NULL
  if (missing(msg)) msg <- .lifecycleText(old, new, package, "deprecated", "Deprecated")
  warning(warningCondition(
    paste(msg, collapse = ""),
    old = old, new = new, package = package,
    class = "deprecatedWarning", call = sys.call(sys.parent())
  ))
}

.Defunct <- function(new, package = NULL, msg) {
  old <- as.character(sys.call(sys.parent()))[1L]
  if (missing(new)) new <- NULL
  if (missing(msg)) msg <- .lifecycleText(old, new, package, "defunct", "Defunct")
  stop(errorCondition(
    paste(msg, collapse = ""),
    old = old, new = new, package = package,
    class = "defunctError", call = sys.call(sys.parent())
  ))
}

.NotYetImplemented <- function() {
  name <- as.character(sys.call(sys.parent())[[1L]])
  stop(sQuote(name), " is not implemented yet", call. = FALSE)
}

.NotYetUsed <- function(arg, error = TRUE) {
  complain <- if (error) stop else warning
  complain("argument '", arg, "' is not used (yet)", call. = FALSE)
}
