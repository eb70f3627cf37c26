history <- function(max.show = 25, reverse = FALSE, pattern, ...) {
  lines <- .savedHistory()
  if (!missing(pattern)) lines <- unique(grep(pattern, lines, value = TRUE, ...))
  # The call that asks is shown, and is not counted.
  lines <- lines[seq_along(lines) >= length(lines) - max.show]
  writeLines(if (reverse) rev(lines) else lines)
}

savehistory <- function(file = ".Rhistory") {
  .checkHistoryFile(file)
  lines <- .savedHistory()
  fail <- function(problem) NA
  written <- tryCatch(writeLines(lines, file), warning = fail, error = fail)
  if (!is.null(written)) stop(sprintf("problem in saving the history file '%s'", file))
  invisible()
}

loadhistory <- function(file = ".Rhistory") {
  .checkHistoryFile(file)
  if (!interactive()) stop("no history mechanism available")
  .setCommandHistory(if (file.exists(file)) readLines(file, warn = FALSE) else character())
}

# The latest lines, as many as R_HISTSIZE allows.
.savedHistory <- function() {
  if (!interactive()) stop(simpleError("no history available to save", sys.call(-1L)))
  size <- suppressWarnings(as.integer(Sys.getenv("R_HISTSIZE")))
  tail(.commandHistory(), if (is.na(size) || size < 0L) 512L else size)
}

.checkHistoryFile <- function(file) {
  if (!is.character(file) || length(file) == 0L) stop(simpleError("invalid 'file' argument", sys.call(-1L)))
}
