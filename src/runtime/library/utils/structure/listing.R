ls.str <- function(pos = -1, name, envir, all.names = FALSE, pattern, mode = "any") {
  if (!missing(name)) pos <- name
  if (missing(envir)) envir <- if (identical(pos, -1)) parent.frame() else as.environment(pos)
  found <- ls(envir, all.names = all.names)
  if (!missing(pattern)) found <- grep(pattern, found, value = TRUE)
  matches <- vapply(found, exists, NA, envir = envir, mode = mode, inherits = FALSE)
  structure(found[matches], envir = envir, mode = mode, class = "ls_str")
}

lsf.str <- function(pos = -1, envir, ...) {
  if (missing(envir)) envir <- if (identical(pos, -1)) parent.frame() else as.environment(pos)
  ls.str(envir = envir, mode = "function", ...)
}

print.ls_str <- function(x, max.level = 1, give.attr = FALSE, ...,
                         digits = max(1, getOption("str", strOptions())$digits.d)) {
  for (name in unclass(x)) {
    cat(name, ": ")
    value <- tryCatch(list(get(name, envir = attr(x, "envir"))), error = function(e) {
      if (!grepl("is missing, with no default", conditionMessage(e))) stop(e)
    })
    if (is.null(value)) {
      cat("<missing>\n")
    } else {
      str(value[[1L]], max.level = max.level, give.attr = give.attr, digits.d = digits, ...)
    }
  }
  invisible(x)
}
