# Replacing the matches of a pattern.

.replace_matches <- function(string, pattern, replacement, limit, call = parent.frame()) {
  if (is.function(replacement) || inherits(replacement, "formula")) {
    search <- .search(string, pattern, boundaries = FALSE, call = call)
    return(.transform_matches(search, as_function(replacement), limit))
  }
  if (!is.character(replacement)) {
    .stop_type(replacement, "replacement", "a character vector", call)
  }
  search <- .search(string, pattern, boundaries = FALSE, replacement, call)
  .replace(search, replacement, limit, search$kind != "regex")
}

# The function sees one match at a time, from the last of each string to the first.
.transform_matches <- function(search, replacement, limit) {
  string <- rep_len(search$string, search$size)
  locations <- .locate(search, limit)
  for (i in which(!is.na(string))) {
    for (row in rev(seq_len(nrow(locations[[i]])))) {
      span <- locations[[i]][row, ]
      match <- str_sub(string[[i]], span[[1L]], span[[2L]])
      str_sub(string[[i]], span[[1L]], span[[2L]]) <- replacement(match)
    }
  }
  string
}

str_replace <- function(string, pattern, replacement) {
  .replace_matches(string, pattern, replacement, 1L)
}

str_replace_all <- function(string, pattern, replacement) {
  if (is.null(names(pattern)) || !missing(replacement)) {
    return(.replace_matches(string, pattern, replacement, Inf))
  }
  sources <- names(pattern)
  attributes(sources) <- attributes(unname(pattern))
  for (i in seq_along(pattern)) {
    string <- .replace_matches(string, sources[i], unclass(pattern)[[i]], Inf)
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
  .check_string(replacement, "replacement")
  string <- .as_text(string)
  string[is.na(string)] <- replacement
  string
}
