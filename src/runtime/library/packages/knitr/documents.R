# What a chunk may ask about its document, or tell it. With this subset, no output format is being written.

.knitEnv <- new.env(parent = emptyenv())

knit_exit <- function(append, fully = TRUE) {
  if (!fully) .unsupported("argument 'fully' of 'knit_exit'")
  .knitEnv$terminate <- if (missing(append)) "" else append
  invisible()
}

# The chunks of a run are not filed here, as they are not in the real package until it knits.
all_labels <- function(...) {
  if (...length() > 0L) .unsupported("a condition in 'all_labels'")
  names(knit_code$get())
}

knit_global <- function() globalenv()

current_input <- function(dir = FALSE) {
  input <- .knitting$input
  if (dir || is.null(input)) input else basename(input)
}

pandoc_to <- function(fmt) {
  format <- opts_knit$get("rmarkdown.pandoc.to")
  if (missing(fmt)) format else any(format %in% fmt)
}

is_latex_output <- function() pandoc_to(c("latex", "beamer"))

is_html_output <- function(fmt = pandoc_to(), excludes = NULL) {
  formats <- c("markdown", "epub", "epub2", "html", "html4", "html5", "revealjs", "s5", "slideous", "slidy", "gfm")
  any(fmt %in% setdiff(formats, excludes))
}

asis_output <- function(x, meta = NULL, cacheable = NA) {
  structure(x, class = "knit_asis", knit_meta = meta, knit_cacheable = cacheable)
}

include_graphics <- function(path, auto_pdf = getOption("knitr.graphics.auto_pdf", FALSE), dpi = NULL,
                             rel_path = getOption("knitr.graphics.rel_path", TRUE),
                             error = getOption("knitr.graphics.error", TRUE)) {
  absent <- path[!grepl("^(https?|ftp)://", path) & !file.exists(path)]
  if (error && length(absent) > 0L) stop("Cannot find the file(s): ", paste0('"', absent, '"', collapse = "; "))
  structure(path, class = c("knit_image_paths", "knit_asis"), dpi = dpi)
}

# A comment such as `## ---- label ----` starts each piece.
read_chunk <- function(path, lines = readLines(path, warn = FALSE, encoding = "UTF-8"), labels = NULL, ...) {
  if (...length() > 0L) .unsupported("choosing the lines of 'read_chunk'")
  if (!is.null(labels)) return(invisible(knit_code$set(`names<-`(list(lines), labels))))
  marker <- "^#+ *(----+|@knitr)"
  for (piece in split(lines, cumsum(grepl(marker, lines)))) {
    label <- trimws(sub("(,.*|-*\\s*)$", "", sub(marker, "", piece[[1L]])))
    if (grepl(marker, piece[[1L]]) && nzchar(label)) knit_code$set(`names<-`(list(piece[-1L]), label))
  }
  invisible()
}
