# Replacing the matches of a pattern.

.replaceMatches <- function(string, pattern, replacement, limit, call = parent.frame()) {
  if (is.function(replacement) || inherits(replacement, "formula")) {
    search <- .search(string, pattern, boundaries = FALSE, call = call)
    results <- .transformMatches(search, as_function(replacement), limit)
    return(if (length(string) == length(results)) `names<-`(results, names(string)) else results)
  }
  if (!is.character(replacement)) {
    .stopType(replacement, "replacement", "a character vector", call)
  }
  search <- .search(string, pattern, boundaries = FALSE, replacement, call)
  .replace(search, replacement, limit, search$kind != "regex")
}

# The function sees one match at a time, from the last of each string to the first.
.transformMatches <- function(search, replacement, limit) {
  gaps <- .split(search, limit + 1, FALSE)
  matches <- .extractAll(search)
  vapply(seq_along(gaps), function(i) {
    between <- gaps[[i]]
    if (anyNA(between)) return(NA_character_)
    found <- matches[[i]][seq_len(length(between) - 1L)]
    for (index in rev(seq_along(found))) found[[index]] <- as.character(replacement(found[[index]]))
    if (anyNA(found)) NA_character_ else paste0(between, c(found, ""), collapse = "")
  }, "")
}

str_replace <- function(string, pattern, replacement) {
  .replaceMatches(string, pattern, replacement, 1L)
}

str_replace_all <- function(string, pattern, replacement) {
  if (is.null(names(pattern)) || !missing(replacement)) {
    return(.replaceMatches(string, pattern, replacement, Inf))
  }
  sources <- names(pattern)
  attributes(sources) <- attributes(unname(pattern))
  for (i in seq_along(pattern)) {
    string <- .replaceMatches(string, sources[i], unclass(pattern)[[i]], Inf)
  }
  string
}

str_remove <- function(string, pattern) {
  str_replace(string, pattern, "")
}

str_remove_all <- function(string, pattern) {
  str_replace_all(string, pattern, "")
}

str_replace_na <- function(string, replacement = "NA") {
  .checkString(replacement, "replacement")
  string <- .asText(string)
  string[is.na(string)] <- replacement
  string
}
