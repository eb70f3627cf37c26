# The kinds of pattern, and the description of a search that the kernels take.

.newPattern <- function(pattern, kind, options) {
  class <- c(paste0("stringr_", kind), "stringr_pattern", "character")
  structure(pattern, options = options, class = class)
}

regex <- function(pattern, ignore_case = FALSE, multiline = FALSE, comments = FALSE,
                  dotall = FALSE, ...) {
  .refuseOptions("regex", ...)
  .newPattern(pattern, "regex", list(
    case_insensitive = ignore_case, comments = comments, dotall = dotall, multiline = multiline
  ))
}

fixed <- function(pattern, ignore_case = FALSE) {
  .newPattern(pattern, "fixed", list(case_insensitive = ignore_case))
}

coll <- function(pattern, ignore_case = FALSE, locale = "en", ...) {
  .newPattern(pattern, "coll", list(locale = locale, strength = .strength(ignore_case, ...)))
}

.strength <- function(ignore_case, strength = if (ignore_case) 2L else 3L, ...) {
  .refuseOptions("coll", ...)
  strength
}

boundary <- function(type = c("character", "line_break", "sentence", "word"),
                     skip_word_none = NA, ...) {
  .refuseOptions("boundary", ...)
  type <- arg_match(type)
  if (is.na(skip_word_none)) {
    skip_word_none <- type == "word"
  }
  .newPattern(NA_character_, "boundary", list(type = type, skip_word_none = skip_word_none))
}

`[.stringr_pattern` <- function(x, i) {
  structure(unclass(x)[i], options = attr(x, "options"), class = class(x))
}

.patternKind <- function(pattern) {
  if (inherits(pattern, "stringr_pattern")) substring(class(pattern)[[1L]], 9L) else "regex"
}

# An empty pattern stands for the boundaries of characters, where `boundaries` are allowed.
.search <- function(string, pattern, boundaries = TRUE, replacement = "", call = parent.frame()) {
  if (!is.character(pattern)) {
    abort(sprintf("`pattern` must be a string, not %s.", purrr:::.describe(pattern)), call = call)
  }
  size <- length(string)
  if (length(pattern) != 1L || length(replacement) != 1L) {
    size <- .commonSize(list(string = string, pattern = pattern, replacement = replacement), call)
  }
  if (identical(pattern, "")) {
    if (!boundaries) {
      abort("`pattern` can't be the empty string (`\"\"`).", call = call)
    }
    pattern <- boundary("character")
  }
  kind <- .patternKind(pattern)
  if (kind == "boundary" && !boundaries) {
    abort("`pattern` can't be a boundary.", call = call)
  }
  list(
    string = .asText(string), pattern = if (kind == "boundary") "" else pattern,
    kind = kind, options = attr(pattern, "options"), size = size
  )
}

str_escape <- function(string) {
  str_replace_all(string, "[.^$\\\\|*+?{}\\[\\]()]", "\\\\\\0")
}
