dump.frames <- function(dumpto = "last.dump", to.file = FALSE, include.GlobalEnv = FALSE) {
  callers <- -sys.nframe()
  frames <- structure(as.list(sys.frames())[callers], names = limitedLabels(sys.calls()[callers]))
  if (include.GlobalEnv) {
    frames <- c(.GlobalEnv = list2env(as.list(globalenv(), all.names = TRUE), parent = emptyenv()), frames)
  }
  dump <- structure(frames, error.message = geterrmessage(), class = "dump.frames")
  target <- if (to.file) new.env() else globalenv()
  assign(dumpto, dump, envir = target)
  if (to.file) save(list = dumpto, envir = target, file = paste0(dumpto, ".rda"))
  invisible(NULL)
}

limitedLabels <- function(calls, maxwidth = getOption("width") - 5L) {
  strtrim(as.character(as.list(calls)), min(max(maxwidth, 40L), 1000L))
}
