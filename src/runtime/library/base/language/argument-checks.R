match.arg <- function(arg, choices, several.ok = FALSE) {
  if (missing(choices)) {
    chosen <- if (missing(several.ok)) .quickChoice(environment())
    if (!is.null(chosen)) return(chosen)
    caller <- sys.parent()
    default <- formals(sys.function(caller))[[as.character(substitute(arg))]]
    choices <- eval(default, sys.frame(caller))
  }
  if (is.null(arg)) return(choices[1L])
  if (!is.character(arg)) stop("'arg' must be NULL or a character vector")
  needsAll <- is.character(several.ok)
  if (needsAll && !startsWith(several.ok, "all")) {
    stop("'several.ok' must be logical or a string starting with \"all\"")
  }
  if (needsAll || several.ok) {
    if (length(arg) == 0L) stop("'arg' must be of length >= 1")
  } else {
    if (identical(arg, choices)) return(arg[1L])
    if (length(arg) != 1L) stop("'arg' must be of length 1")
  }
  matched <- pmatch(arg, choices, nomatch = 0L, duplicates.ok = TRUE)
  if (all(matched == 0L) || (needsAll && any(matched == 0L))) {
    shown <- unique(choices[nzchar(choices)])
    stop(
      "'arg' should be ",
      if (length(shown) > 1L) "one of ",
      paste0("“", shown, "”", collapse = ", ")
    )
  }
  choices[matched]
}

chkDots <- function(..., which.call = -1, allowed = character(0)) {
  labels <- ...names()
  if (is.null(labels)) labels <- character(...length())
  labels <- labels[!labels %in% allowed]
  if (length(labels) > 0L) {
    warning(
      "In ", paste(deparse(sys.call(which.call), control = c()), collapse = "\n"), " :\n",
      " extra ", ngettext(length(labels), "argument ", "arguments "),
      paste(sQuote(labels), collapse = ", "), " will be disregarded",
      call. = FALSE
    )
  }
  invisible(NULL)
}

# Raises an error in the name of the caller, unless its argument is as it must be.
.insist <- function(isMet, message) {
  if (!isMet) stop(simpleError(message, .reportedCall(sys.call(sys.parent()))))
}

# Declines the call if one of the named flags, each of which stands for an argument, is TRUE.
.refuseGiven <- function(.functionName, ...) {
  given <- c(...)
  if (any(given)) .unsupported(sprintf("argument '%s' of '%s'", names(which(given))[1L], .functionName))
}
