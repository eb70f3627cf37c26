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

# Says which names the environment at `pos` on the search path shares with the others.
.reportMasking <- function(pos) {
  path <- search()
  own <- ls(pos)
  for (other in seq_along(path)[-pos]) {
    shared <- own[own %in% ls(other, sorted = FALSE)]
    isFunction <- function(name, where) is.function(get(name, where))
    isRival <- function(name) isFunction(name, pos) == isFunction(name, other)
    shared <- shared[vapply(shared, isRival, NA)]
    if (length(shared) == 0L) next
    place <- path[other]
    if (sum(path == place) > 1L) place <- sprintf("%s (pos = %d)", place, other)
    listed <- strwrap(paste(shared, collapse = ", "), indent = 4L, exdent = 4L)
    packageStartupMessage(
      ngettext(length(shared), "The following object is", "The following objects are"),
      if (other < pos) " masked _by_ " else " masked from ", place, ":\n\n",
      paste0(listed, "\n", collapse = "")
    )
  }
}

detach <- function(name, pos = 2L, unload = FALSE, character.only = FALSE, force = FALSE) {
  if (!missing(name)) {
    if (!character.only) name <- substitute(name)
    if (!is.numeric(name) && !is.character(name)) name <- deparse1(name)
    pos <- if (is.numeric(name)) name else match(name, search())
    if (is.na(pos)) stop("invalid 'name' argument")
  }
  label <- search()[pos]
  detached <- .detach(pos)
  if (unload && startsWith(label, "package:")) unloadNamespace(sub("package:", "", label))
  invisible(detached)
}
