# Finding patterns in strings.

str_detect <- function(string, pattern, negate = FALSE) {
  .checkFlag(negate, "negate")
  .detect(.search(string, pattern, boundaries = FALSE)) != negate
}

.detectAnchored <- function(search, template) {
  literal <- search$kind != "regex"
  source <- if (literal) str_escape(unclass(search$pattern)) else search$pattern
  if (search$kind == "coll") {
    .unsupported("a 'coll' pattern in 'str_starts' or 'str_ends'")
  }
  search$pattern <- ifelse(is.na(source), NA_character_, sprintf(template, source))
  search$kind <- "regex"
  .detect(search)
}

str_starts <- function(string, pattern, negate = FALSE) {
  search <- .search(string, pattern, boundaries = FALSE)
  .detectAnchored(search, "^(?:%s)") != negate
}

str_ends <- function(string, pattern, negate = FALSE) {
  search <- .search(string, pattern, boundaries = FALSE)
  .detectAnchored(search, "(?:%s)$") != negate
}

str_like <- function(string, pattern, ignore_case = TRUE) {
  wildcards <- c("(?<!\\\\)%" = ".*", "(?<!\\\\)_" = ".")
  source <- str_c("^", str_replace_all(pattern, wildcards), "$")
  str_detect(string, regex(source, ignore_case = ignore_case))
}

str_which <- function(string, pattern, negate = FALSE) {
  which(str_detect(string, pattern, negate = negate))
}

str_subset <- function(string, pattern, negate = FALSE) {
  search <- .search(string, pattern, boundaries = FALSE)
  rep_len(search$string, search$size)[which(.detect(search) != negate)]
}

str_count <- function(string, pattern = "") {
  .count(.search(string, pattern))
}

str_locate <- function(string, pattern) {
  found <- .locate(.search(string, pattern), 1L)
  found[lengths(found) == 0L] <- list(c(NA, NA))
  cells <- as.integer(unlist(found))
  matrix(cells, ncol = 2L, byrow = TRUE, dimnames = list(NULL, c("start", "end")))
}

str_locate_all <- function(string, pattern) {
  .locate(.search(string, pattern), Inf)
}

invert_match <- function(loc) {
  cbind(start = c(0L, loc[, "end"] + 1L), end = c(loc[, "start"] - 1L, -1L))
}

str_extract <- function(string, pattern, group = NULL) {
  if (!is.null(group)) {
    return(str_match(string, pattern)[, group + 1L])
  }
  .extractFirst(.search(string, pattern))
}

str_extract_all <- function(string, pattern, simplify = FALSE) {
  found <- .extractAll(.search(string, pattern))
  if (simplify) .asRows(found, "") else found
}

# A matrix with a row for each character vector, filled up to at least `width` columns.
.asRows <- function(rows, fill, width = 0L) {
  sizes <- lengths(rows)
  result <- matrix(fill, length(rows), max(width, sizes))
  result[cbind(rep(seq_along(rows), sizes), sequence(sizes))] <- as.character(unlist(rows))
  result
}

.regexSearch <- function(string, pattern, call = parent.frame()) {
  search <- .search(string, pattern, call = call)
  if (search$kind != "regex") {
    abort("`pattern` must be a regular expression.", call = call)
  }
  search
}

str_match <- function(string, pattern) {
  rows <- .matchGroups(.regexSearch(string, pattern), FALSE)
  if (length(rows) == 0L && length(pattern) == 1L) {
    return(str_match(NA, pattern)[0L, , drop = FALSE])
  }
  result <- .asRows(rows, NA_character_)
  if (length(pattern) == 1L) {
    dimnames(result) <- dimnames(rows[[1L]])
  }
  result
}

str_match_all <- function(string, pattern) {
  .matchGroups(.regexSearch(string, pattern), TRUE)
}
