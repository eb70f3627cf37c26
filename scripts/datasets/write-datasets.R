# Writes the library's data sets from the figures that GNU R and its packages hold.
# Run it with Rscript from the project's root.

width <- 100L

fill <- function(words, indent) {
  lines <- character()
  for (word in words) {
    last <- length(lines)
    fits <- last > 0L && nchar(lines[last]) + nchar(word) < width
    if (fits) lines[last] <- paste(lines[last], word) else lines[last + 1L] <- paste0(indent, word)
  }
  lines
}

# `head(items)` on one line if it fits, else with the items filled or stacked below it.
call_text <- function(head, items, indent, filled = FALSE) {
  flat <- paste0(head, "(", paste(items, collapse = ", "), ")")
  if (!grepl("\n", flat) && nchar(indent) + nchar(flat) < width - 24L) return(flat)
  items <- paste0(items, c(rep(",", length(items) - 1L), ""))
  inner <- paste0(indent, "  ")
  lines <- if (filled) fill(items, inner) else paste0(inner, items)
  paste0(head, "(\n", paste(lines, collapse = "\n"), "\n", indent, ")")
}

element_text <- function(x) {
  short <- deparse(x, control = "keepInteger")
  if (!is.double(x) || is.na(x) || as.numeric(short) == x) short else sprintf("%.17g", x)
}

atomic_text <- function(x, indent) {
  if (length(x) == 0L) return(deparse(x))
  if (is.integer(x) && length(x) > 2L && identical(x, x[1L] + seq_along(x) - 1L)) return(deparse(x))
  items <- vapply(x, element_text, "", USE.NAMES = FALSE)
  if (length(x) == 1L) items else call_text("c", items, indent, filled = TRUE)
}

argument_texts <- function(values, indent) {
  texts <- vapply(values, value_text, "", indent = paste0(indent, "  "), USE.NAMES = FALSE)
  labels <- if (is.null(names(values))) character(length(values)) else names(values)
  quoted <- ifelse(labels == make.names(labels), labels, paste0("`", labels, "`"))
  ifelse(nzchar(labels), paste(quoted, "=", texts), texts)
}

value_text <- function(x, indent) {
  if (is.null(x)) return("NULL")
  if (is.environment(x)) return("emptyenv()")
  if (is.function(x)) return(paste(trimws(deparse(x)), collapse = " "))
  extras <- attributes(x)
  if (is.data.frame(x)) extras$row.names <- .row_names_info(x, 0L)
  attributes(x) <- NULL
  if (is.list(x) && !is.null(extras[["names"]])) {
    names(x) <- extras[["names"]]
    extras$names <- NULL
  }
  if (length(extras) > 0L) {
    return(call_text("structure", argument_texts(c(list(x), extras), indent), indent))
  }
  if (is.call(x)) return(paste0("quote(", deparse(x), ")"))
  if (is.list(x)) call_text("list", argument_texts(x, indent), indent) else atomic_text(x, indent)
}

definition <- function(name, package) {
  value <- getExportedValue(package, name)
  text <- value_text(value, "")
  copy <- eval(str2lang(text))
  if (!identical(copy, value, ignore.environment = TRUE)) stop(name, " is not written exactly")
  paste(name, "<-", text)
}

entry <- function(names, source, package) {
  credit <- fill(strsplit(paste0("Source: ", source, "."), " ")[[1L]], "# ")
  definitions <- vapply(strsplit(names, " ")[[1L]], definition, "", package)
  paste(c(credit, paste(definitions, collapse = "\n\n")), collapse = "\n")
}

sources <- read.delim("scripts/datasets/sources.tsv", quote = "", encoding = "UTF-8")
for (group in split(sources, sources$file)) {
  header <- "# Written by scripts/datasets/write-datasets.R."
  # A file in a folder belongs to the bundled package of that name.
  file <- group$file[1L]
  package <- if (dirname(file) == ".") "datasets" else dirname(file)
  text <- paste(c(header, mapply(entry, group$names, group$source, package)), collapse = "\n\n")
  folder <- if (package == "datasets") "datasets" else "packages"
  writeLines(text, sprintf("src/runtime/library/%s/%s.R", folder, file))
}
