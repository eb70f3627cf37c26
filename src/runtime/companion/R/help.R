# Help at rscope's prompt. This process has no terminal for a pager, and no idle time in which to serve HTML.

prepareHelp <- function() {
  options(pager = showAsText, help_type = "text")
  shared$ownOptions <- c(shared$ownOptions, "help_type")
}

showAsText <- function(files, header, title, delete.file) {
  if (delete.file) on.exit(unlink(files))
  for (i in seq_along(files)) {
    if (nzchar(header[[i]])) cat(header[[i]], "\n\n", sep = "")
    # Titles are underlined for a terminal, with backspaces.
    writeLines(gsub("_\b", "", readLines(files[[i]], warn = FALSE), fixed = TRUE, useBytes = TRUE))
  }
}
