.uniqueNames <- function(labels, quiet = FALSE, repair = identity) {
  labels[is.na(labels)] <- ""
  repaired <- sub("(\\.\\.\\.[0-9]+)+$", "", labels)
  isClashing <- repaired == "" | repaired %in% repaired[duplicated(repaired)]
  repaired[isClashing] <- paste0(repaired[isClashing], "...", which(isClashing))
  repaired <- repair(repaired)
  changes <- sprintf("• `%s` -> `%s`", labels, repaired)[labels != repaired]
  if (!quiet && length(changes) > 0L) inform(paste(c("New names:", changes), collapse = "\n"))
  repaired
}

.syntacticNames <- function(labels) {
  labels <- gsub("[^[:alnum:]._]", ".", labels)
  labels <- sub("^([0-9])", "..\\1", labels)
  ifelse(make.names(labels) == labels | startsWith(labels, "."), labels, paste0(".", labels))
}

.repairNames <- function(labels, repair, call = parent.frame()) {
  if (!is.character(repair)) return(as_function(repair)(labels))
  switch(repair[[1L]],
    minimal = labels,
    unique = .uniqueNames(labels),
    universal = .uniqueNames(labels, repair = .syntacticNames),
    check_unique = .checkNames(labels, call),
    abort(sprintf("`.name_repair` can't be \"%s\".", repair[[1L]]), call = call)
  )
}

.checkNames <- function(labels, call) {
  refuse <- function(culprits, nouns, problem, cause) {
    noun <- nouns[[min(length(culprits), 2L)]]
    advice <- "Use .name_repair to specify repair."
    parent <- error_cnd(message = format_error_bullets(cause), call = quote(repaired_names()))
    abort(paste0(noun, " ", .enumerate(culprits), " ", problem, "\n", advice), parent = parent, call = call)
  }
  empty <- which(labels == "")
  if (length(empty) > 0L) {
    detail <- ngettext(length(empty), "name found at location", "names found at locations")
    cause <- c("Names can't be empty.", x = sprintf("Empty %s %s.", detail, .enumerate(empty)))
    refuse(empty, c("Column", "Columns"), "must be named.", cause)
  }
  repeated <- sprintf("`%s`", unique(labels[duplicated(labels)]))
  if (length(repeated) > 0L) {
    refuse(repeated, c("Column name", "Column names"), "must not be duplicated.", .duplicatesText(labels))
  }
  labels
}

.duplicatesText <- function(labels) {
  places <- vapply(unique(labels[duplicated(labels)]), function(label) {
    sprintf("\n  * \"%s\" at locations %s.", label, .enumerate(which(labels == label)))
  }, "")
  c("Names must be unique.", x = paste0("These names are duplicated:", paste(places, collapse = "")))
}

.enumerate <- rlang:::.enumerate
