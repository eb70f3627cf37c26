# Names that are bound in more than one place on the search path.

conflicts <- function(where = search(), detail = FALSE) {
  if (length(where) < 1L) stop("argument 'where' of length 0")
  bound <- structure(lapply(where, ls), names = if (is.character(where)) where else search()[where])
  all <- unlist(bound, use.names = FALSE)
  repeated <- all[duplicated(all)]
  if (!detail) return(repeated)
  Filter(length, lapply(bound, function(names) names[match(repeated, names, 0L)]))
}

conflictRules <- function(pkg, mask.ok = NULL, exclude = NULL) {
  if (missing(mask.ok) && missing(exclude)) return(.packageState$rules[[pkg]])
  rules <- if (!is.null(mask.ok) || !is.null(exclude)) list(mask.ok = mask.ok, exclude = exclude)
  .packageState$rules <- replace(as.list(.packageState$rules), pkg, list(rules))
  invisible(rules)
}

.indentedList <- function(names) {
  paste0(strwrap(paste(names, collapse = ", "), indent = 4L, exdent = 4L), "\n", collapse = "")
}

# For each place on the search path, the names by which it and the one at `pos` hide one another.
.maskedNames <- function(pos, isRival) {
  own <- ls(pos)
  # A data set that we lack fails when it is read, and is no function.
  valueAt <- function(name, where) tryCatch(get(name, where), error = function(failure) NULL)
  lapply(seq_along(search()), function(other) {
    if (other == pos || search()[[other]] == "Autoloads") return(character())
    Filter(function(name) {
      mine <- valueAt(name, pos)
      theirs <- valueAt(name, other)
      is.function(mine) == is.function(theirs) && isRival(mine, theirs)
    }, own[own %in% names(as.environment(other))])
  })
}

.announceMasked <- function(masked, pos, places) {
  for (other in which(lengths(masked) > 0L)) {
    packageStartupMessage(
      ngettext(length(masked[[other]]), "The following object is", "The following objects are"),
      if (other < pos) " masked _by_ " else " masked from ", places[[other]], ":\n\n",
      .indentedList(masked[[other]])
    )
  }
}

# For attach().
.reportMasking <- function(pos) {
  path <- search()
  places <- ifelse(path %in% path[duplicated(path)], sprintf("%s (pos = %d)", path, seq_along(path)), path)
  .announceMasked(.maskedNames(pos, function(mine, theirs) TRUE), pos, places)
}

.reportPackageMasking <- function(package) {
  pos <- match(paste0("package:", package), search())
  if (exists(".conflicts.OK", pos, inherits = FALSE)) return()
  # An S4 generic that was made from a function takes nothing from it.
  isRival <- function(mine, theirs) {
    origin <- if (isS4(mine) && is.function(theirs)) attr(mine, "package")
    !identical(mine, theirs) && !identical(origin, environmentName(environment(theirs) %||% baseenv()))
  }
  masked <- .maskedNames(pos, isRival)
  if (any(lengths(masked) > 0L)) packageStartupMessage("\nAttaching package: ", sQuote(package), "\n")
  .announceMasked(masked, pos, sQuote(search()))
}
