# Parses wiki markup into S3 nodes and renders them as HTML and as wrapped plain text.
set.seed(505)
node <- function(type, ...) structure(list(...), class = c(type, "node"))

parse_inline <- function(text) {
  marks <- c("*" = "strong", "_" = "em", "`" = "code")
  spans <- list()
  buffer <- character()
  open <- NULL
  flush <- function(tag) {
    if (length(buffer)) spans[[length(spans) + 1]] <<- node("span", tag = tag, text = paste(buffer, collapse = ""))
    buffer <<- character()
  }
  for (char in strsplit(text, "")[[1]]) {
    if (is.null(open) && char %in% names(marks)) {
      flush(NA)
      open <- char
    } else if (identical(char, open)) {
      flush(marks[[char]])
      open <- NULL
    } else {
      buffer <- c(buffer, char)
    }
  }
  flush(NA)
  node("inline", children = spans)
}

parse_block <- function(lines) {
  if (startsWith(lines[1], "=")) {
    level <- attr(regexpr("^=+", lines[1]), "match.length")
    node("heading", level = level, body = parse_inline(trimws(substring(lines[1], level + 1))))
  } else if (all(grepl("^- ", lines))) {
    node("bullets", children = lapply(sub("^- ", "", lines), parse_inline))
  } else {
    node("paragraph", body = parse_inline(paste(lines, collapse = " ")))
  }
}

html <- function(x, ...) UseMethod("html")
html.node <- function(x, ...) paste(vapply(x$children, html, ""), collapse = "")
html.span <- function(x, ...) {
  text <- gsub("<", "&lt;", gsub("&", "&amp;", x$text, fixed = TRUE), fixed = TRUE)
  if (is.na(x$tag)) text else sprintf("<%s>%s</%s>", x$tag, text, x$tag)
}
html.heading <- function(x, ...) sprintf("<h%d>%s</h%d>", x$level, html(x$body), x$level)
html.paragraph <- function(x, ...) paste0("<p>", html(x$body), "</p>")
html.bullets <- function(x, ...) paste0("<ul>", paste0("<li>", sapply(x$children, html), "</li>", collapse = ""), "</ul>")
html.page <- function(x, ...) paste0("<article>", NextMethod(), "</article>")

format.node <- function(x, ...) unlist(lapply(x$children, format, ...))
format.span <- function(x, ...) x$text
format.inline <- function(x, ...) paste(NextMethod(), collapse = "")
format.heading <- function(x, ...) c(toupper(format(x$body)), strrep("-", nchar(format(x$body))))
format.paragraph <- function(x, width = 60, ...) strwrap(format(x$body), width)
format.bullets <- function(x, ...) paste(" *", NextMethod())

words <- c("the", "river", "mill", "stood", "near", "an", "old", "bridge", "salt", "&", "grain", "x<y", "market")
phrase <- function(n) {
  mark <- sample(c("", "*", "_", "`"), n, replace = TRUE, prob = c(17, 1, 1, 1))
  paste0(mark, sample(words, n, replace = TRUE), mark, collapse = " ")
}
section <- function(i) {
  c(paste(strrep("=", i %% 3 + 1), phrase(3)), "", replicate(5, phrase(12)), "", paste("-", replicate(3, phrase(5))), "")
}
sections <- 750
markup <- unlist(lapply(seq_len(sections), section))
blocks <- split(markup[nzchar(markup)], cumsum(!nzchar(markup))[nzchar(markup)])
page <- node("page", children = unname(lapply(blocks, parse_block)))
output <- html(page)
plain <- format(page, width = 50)
cat(nchar(output), "characters of HTML,", length(plain), "lines of text\n")
print(table(regmatches(output, gregexpr("<[a-z0-9]+>", output))[[1]]))
writeLines(head(plain, 4))
