sQuote <- function(x, q = getOption("useFancyQuotes")) {
  .enquoteText(x, q, fancy = c("\u2018", "\u2019"), tex = c("`", "'"), plain = "'", custom = 1:2)
}

dQuote <- function(x, q = getOption("useFancyQuotes")) {
  .enquoteText(x, q, fancy = c("\u201c", "\u201d"), tex = c("``", "''"), plain = '"', custom = 3:4)
}

.enquoteText <- function(x, style, fancy, tex, plain, custom) {
  marks <- if (is.null(style) || identical(style, TRUE) || identical(style, "UTF-8")) {
    fancy
  } else if (identical(style, "TeX")) {
    tex
  } else if (is.character(style) && length(style) >= 4L) {
    style[custom]
  } else {
    c(plain, plain)
  }
  paste0(marks[1L], x, marks[2L], recycle0 = TRUE)
}

shQuote <- function(string, type = c("sh", "csh", "cmd", "cmd2")) {
  type <- if (missing(type) && .onWindows()) "cmd" else match.arg(type)
  enclose <- function(text, mark) paste0(mark, text, mark, recycle0 = TRUE)
  if (type == "cmd") {
    escaped <- gsub('(\\\\*)"', '\\1\\1\\\\"', string)
    return(enclose(sub("(\\\\+)$", "\\1\\1", escaped), '"'))
  }
  if (type == "cmd2") {
    return(gsub('([()%!^"<>&|])', "^\\1", string))
  }
  if (!any(grepl("'", string, fixed = TRUE))) {
    return(enclose(string, "'"))
  }
  if (type == "sh") {
    return(enclose(gsub('(["$`\\\\])', "\\\\\\1", string), '"'))
  }
  enclose(gsub("'", "'\"'\"'", string, fixed = TRUE), "'")
}
