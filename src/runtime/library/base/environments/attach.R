attach <- function(what, pos = 2L, name = deparse1(substitute(what), backtick = FALSE),
                   warn.conflicts = TRUE) {
  if (is.character(what) && length(what) == 1L) {
    if (!file.exists(what)) stop(gettextf("file '%s' not found", what), domain = NA)
    if (missing(name)) name <- paste0("file:", what)
    attached <- .attach(NULL, pos, name)
    load(what, envir = attached)
  } else {
    attached <- .attach(what, pos, name)
  }
  if (warn.conflicts) .reportMasking(pos)
  invisible(attached)
}

.AutoloadEnv <- as.environment("Autoloads")
