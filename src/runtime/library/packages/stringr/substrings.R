# Lengths and parts of strings, by position.

str_length <- function(string) {
  nchar(.asText(string), keepNA = TRUE)
}

str_width <- function(string) {
  nchar(.asText(string), "width", keepNA = TRUE)
}

# The strings with their first and last positions, all of one size and counted from the front.
.spans <- function(string, start, end, value = "", call = parent.frame()) {
  if (is.matrix(start)) {
    end <- start[, 2L]
    start <- start[, 1L]
  }
  size <- .commonSize(list(string = string, start = start, end = end, value = value), call)
  string <- rep_len(.asText(string), size)
  count <- nchar(string, keepNA = TRUE)
  start <- as.integer(start)
  end <- as.integer(end)
  list(
    string = string,
    start = start + (start < 0L) * (count + 1L),
    end = end + (end < 0L) * (count + 1L)
  )
}

str_sub <- function(string, start = 1L, end = -1L) {
  spans <- .spans(string, start, end)
  if (length(spans$string) == 0L) character() else substr(spans$string, spans$start, spans$end)
}

`str_sub<-` <- function(string, start = 1L, end = -1L, omit_na = FALSE, value) {
  spans <- .spans(string, start, end, value)
  if (length(spans$string) == 0L) {
    return(character())
  }
  before <- substr(spans$string, 1L, spans$start - 1L)
  after <- substr(spans$string, pmax(spans$start, spans$end + 1L), .Machine$integer.max)
  result <- str_c(before, value, after)
  if (omit_na) {
    result[is.na(result)] <- spans$string[is.na(result)]
  }
  result
}

str_sub_all <- function(string, start = 1L, end = -1L) {
  asList <- function(positions) if (is.list(positions)) positions else list(positions)
  unname(Map(str_sub, .asText(string), asList(start), asList(end)))
}
