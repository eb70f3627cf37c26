# Errors and warnings that say which argument and which group they arose in.

.problemText <- function(mask, details, isLocated = TRUE, action = "computing") {
  code <- quo_squash(mask$step$code)
  label <- if (is_call(code, c("$", "[["))) deparse1(code) else as_label(code)
  place <- if (isLocated && mask$isGrouped && nrow(mask$keys) > 0L) .groupLabel(mask)
  problem <- sprintf("Problem while %s `%s = %s`.", action, mask$step$label, label)
  list(lines = c(problem, details), place = place)
}

.refuseResult <- function(mask, ..., parent = NULL, isLocated = TRUE, action = "computing") {
  text <- .problemText(mask, c(...), isLocated, action)
  lines <- c(text$lines, i = sprintf("The error occurred in %s.", text$place))
  abort(lines, parent = parent, call = mask$call)
}

.locateWarning <- function(mask, cause) {
  text <- .problemText(mask, c(i = conditionMessage(cause)))
  warn(c(text$lines, i = sprintf("The warning occurred in %s.", text$place)))
  cnd_muffle(cause)
}

.groupLabel <- function(mask, template = "group %d: %s") {
  if (mask$isRowwise) return(paste("row", mask$group))
  values <- vapply(.sliceFrame(mask$keys, mask$group), function(key) {
    if (is.character(key)) encodeString(key, quote = "\"") else format(key)
  }, "")
  sprintf(template, mask$group, toString(paste(names(values), "=", values)))
}
