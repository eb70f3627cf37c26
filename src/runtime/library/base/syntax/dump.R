deparse1 <- function(expr, collapse = " ", width.cutoff = 500L, ...) {
  paste(deparse(expr, width.cutoff, ...), collapse = collapse)
}

dget <- function(file, keep.source = FALSE) {
  eval(parse(file = file, keep.source = keep.source))
}

dump <- function(list, file = "dumpdata.R", append = FALSE, control = "all",
                 envir = parent.frame(), evaluate = TRUE) {
  if (!is.character(list)) stop("character arguments expected")
  found <- list[vapply(list, exists, NA, envir = envir, USE.NAMES = FALSE)]
  if (length(found) == 0L) return(invisible(character()))
  for (name in setdiff(list, found)) warning(sprintf("object '%s' not found", name))

  text <- lapply(found, function(name) {
    target <- deparse(as.name(name), backtick = TRUE, control = control[control == "S_compatible"])
    c(paste(target, "<-"), .dumpedLines(name, envir, control, evaluate))
  })
  cat(paste0(unlist(text), "\n"), file = file, sep = "", append = append)
  invisible(found)
}
