# Showing strings as they are, with the matches of a pattern marked.

str_view <- function(string, pattern = NULL, match = TRUE, html = FALSE, use_escapes = FALSE) {
  if (html) {
    .unsupported("argument 'html' of 'str_view'")
  }
  shown <- seq_along(string)
  if (!is.null(pattern)) {
    if (!is.na(match)) {
      shown <- which(str_detect(string, pattern) == match)
    }
    string <- str_replace_all(string, pattern, function(text) paste0("<", text, ">"))
  }
  string <- if (use_escapes) {
    str_replace_all(string[shown], "[^ -~]|\\\\", .escapes)
  } else {
    str_replace_all(string[shown], "[\\s--[ \\n]]+", function(text) paste0("{", .escapes(text), "}"))
  }
  structure(string, id = shown, class = "stringr_view")
}

.escapes <- function(text) {
  codes <- utf8ToInt(text)
  wide <- sprintf(ifelse(codes > 0xFFFF, "\\U%08x", "\\u%04x"), codes)
  paste(ifelse(codes < 128L, encodeString(intToUtf8(codes, TRUE)), wide), collapse = "")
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
