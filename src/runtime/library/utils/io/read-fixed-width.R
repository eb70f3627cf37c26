read.fwf <- function(file, widths, header = FALSE, sep = "\t", skip = 0L, row.names, col.names,
                     n = -1L, buffersize = 2000, fileEncoding = "", ...) {
  if (is.character(file)) {
    file <- file(file, "rt", encoding = if (nzchar(fileEncoding)) fileEncoding else "native.enc")
    on.exit(close(file))
  } else if (!isOpen(file)) {
    open(file, "rt")
    on.exit(close(file))
  }
  if (skip > 0L) readLines(file, skip)
  heading <- if (header) readLines(file, 1L)
  linesEach <- if (is.list(widths)) length(widths) else 1L
  lines <- readLines(file, if (n < 0L) -1L else n * linesEach)
  spare <- length(lines) %% linesEach
  if (spare > 0L) {
    warning("last record incomplete, ", spare, if (spare > 1L) " lines" else " line", " discarded")
    lines <- lines[seq_len(length(lines) - spare)]
  }
  byRecord <- matrix(lines, nrow = linesEach)
  parts <- lapply(seq_len(linesEach), function(i) byRecord[i, ])
  records <- do.call(paste0, parts)
  widths <- unlist(widths)
  ends <- cumsum(abs(widths))
  columns <- lapply(which(widths >= 0), function(j) {
    cells <- substring(records, ends[j] - widths[j] + 1L, ends[j])
    ifelse(nzchar(cells), cells, NA)
  })
  rows <- c(heading, do.call(paste, c(unname(columns), sep = sep)))
  read.table(
    text = rows, header = header, sep = sep, row.names = row.names, col.names = col.names,
    quote = "", ...
  )
}
