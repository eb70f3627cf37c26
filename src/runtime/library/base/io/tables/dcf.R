# The fields of one record, in order, as a named character vector.
.dcfRecord <- function(lines, keep.white, call) {
  starts <- grepl("^[^[:blank:]]+:", lines)
  malformed <- !starts & !grepl("^[[:blank:]]", lines)
  if (any(malformed)) {
    excerpt <- substr(lines[malformed][1L], 1L, 20L)
    stop(simpleError(sprintf("Line starting '%s ...' is malformed!", excerpt), call))
  }
  if (!starts[1L]) {
    template <- "Found continuation line starting '%s ...' at begin of record."
    stop(simpleError(sprintf(template, substr(lines[1L], 1L, 20L)), call))
  }
  tags <- sub(":.*", "", lines[starts])
  field <- cumsum(starts)
  lines[starts] <- sub("^[^:]*:[[:blank:]]*", "", lines[starts])
  trimmed <- !(tags %in% keep.white)[field]
  lines[!starts] <- sub("^[[:blank:]]+[.][[:blank:]]*$", "", lines[!starts])
  lines[trimmed] <- trimws(lines[trimmed])
  values <- vapply(seq_along(tags), function(i) paste(lines[field == i], collapse = "\n"), "")
  names(values) <- tags
  values[!tags %in% keep.white] <- sub("^\n", "", values[!tags %in% keep.white])
  values
}

read.dcf <- function(file, fields = NULL, all = FALSE, keep.white = NULL) {
  if (is.character(file)) {
    file <- gzfile(file)
    on.exit(close(file))
  }
  if (!inherits(file, "connection")) stop("'file' must be a character string or connection")
  call <- sys.call()
  lines <- readLines(file, warn = FALSE)
  lines <- lines[!startsWith(lines, "#")]
  blank <- !grepl("[^[:space:]]", lines)
  firsts <- which(!blank & c(TRUE, blank[-length(blank)]))
  lasts <- which(!blank & c(blank[-1L], TRUE))
  readRecord <- function(first, last) .dcfRecord(lines[first:last], keep.white, call)
  records <- Map(readRecord, firsts, lasts)
  if (is.null(fields) || all) fields <- unique(as.character(unlist(lapply(records, names))))
  if (all) return(.dcfFrame(records, fields))
  cells <- lapply(records, function(record) rev(record)[fields])
  cells <- as.character(unlist(cells, use.names = FALSE))
  matrix(cells, length(records), length(fields), byrow = TRUE, dimnames = list(NULL, fields))
}

# A field that is repeated within a record becomes a list column.
.dcfFrame <- function(records, fields) {
  columns <- lapply(fields, function(field) {
    cells <- lapply(records, function(record) unname(record[names(record) == field]))
    cells[lengths(cells) == 0L] <- NA_character_
    if (all(lengths(cells) == 1L)) unlist(cells) else cells
  })
  structure(columns, names = fields, class = "data.frame", row.names = seq_along(records))
}

.dcfField <- function(tag, value, indent, width, verbatim) {
  if (verbatim) return(paste0(tag, ": ", gsub("\n(?=\\S)", "\n ", value, perl = TRUE)))
  lines <- strwrap(paste0(tag, ": ", value), width = width, exdent = indent)
  lines[!grepl("[^[:space:]]", lines)] <- paste0(strrep(" ", indent), ".")
  lines
}

write.dcf <- function(x, file = "", append = FALSE, useBytes = FALSE,
                      indent = 0.1 * getOption("width"), width = 0.9 * getOption("width"),
                      keep.white = NULL) {
  if (!is.data.frame(x)) x <- as.data.frame(x, stringsAsFactors = FALSE)
  records <- vapply(seq_len(nrow(x)), function(row) {
    lines <- character()
    for (tag in names(x)) {
      values <- as.character(x[[tag]][[row]])
      for (value in values[!is.na(values)]) {
        lines <- c(lines, .dcfField(tag, value, indent, width, tag %in% keep.white))
      }
    }
    paste0(lines, "\n", collapse = "")
  }, "")
  .writeText(paste(records, collapse = "\n"), file, append)
}
