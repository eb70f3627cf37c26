# Showing strings as they are, with the matches of a pattern marked.

str_view <- function(string, pattern = NULL, match = TRUE, html = FALSE, use_escapes = FALSE) {
  if (html || use_escapes) {
    .unsupported("argument 'html' or 'use_escapes' of 'str_view'")
  }
  shown <- seq_along(string)
  if (!is.null(pattern)) {
    if (!is.na(match)) {
      shown <- which(str_detect(string, pattern) == match)
    }
    string <- str_replace_all(string, pattern, function(text) paste0("<", text, ">"))
  }
  string <- str_replace_all(string[shown], "[\\s--[ \\n]]+", .show_white_space)
  structure(string, id = shown, class = "stringr_view")
}

.show_white_space <- function(text) {
  codes <- utf8ToInt(text)
  escapes <- ifelse(codes < 128L, encodeString(intToUtf8(codes, TRUE)), sprintf("\\u%04x", codes))
  paste0("{", paste(escapes, collapse = ""), "}")
}

str_view_all <- function(string, pattern = NULL, match = NA, html = FALSE, use_escapes = FALSE) {
  str_view(string, pattern, match, html, use_escapes)
}

print.stringr_view <- function(x, ..., n = getOption("stringr.view_n", 20)) {
  shown <- seq_len(min(n, length(x)))
  labels <- format(sprintf("[%d]", attr(x, "id")[shown]), justify = "right")
  for (i in shown) {
    margin <- paste0("\n", strrep(" ", nchar(labels[[i]])), " \u2502 ")
    cat(labels[[i]], " \u2502 ", gsub("\n", margin, x[[i]], fixed = TRUE), "\n", sep = "")
  }
  if (length(x) > n) {
    cat("... and", length(x) - n, "more\n")
  }
  invisible(x)
}
