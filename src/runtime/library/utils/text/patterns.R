glob2rx <- function(pattern, trim.head = FALSE, trim.tail = TRUE) {
  escaped <- gsub("([.([{])", "\\\\\\1", pattern)
  wildcards <- chartr("?", ".", gsub("*", ".*", escaped, fixed = TRUE))
  regex <- paste0("^", wildcards, "$", recycle0 = TRUE)
  if (trim.tail) regex <- sub("\\.\\*\\$$", "", regex)
  if (trim.head) regex <- sub("^\\^\\.\\*", "", regex)
  regex
}

strcapture <- function(pattern, x, proto, perl = FALSE, useBytes = FALSE) {
  captured <- regmatches(x, regexec(pattern, x, perl = perl, useBytes = useBytes))
  sizes <- lengths(captured)
  if (any(sizes > 0L & sizes != length(proto) + 1L)) {
    stop("The number of captures in 'pattern' != 'length(proto)'")
  }
  columns <- lapply(seq_along(proto), function(i) {
    text <- vapply(captured, function(groups) groups[i + 1L], "", USE.NAMES = FALSE)
    match.fun(paste0("as.", class(proto[[i]])[1L]))(text)
  })
  names(columns) <- names(proto)
  as.data.frame(columns, optional = TRUE, stringsAsFactors = FALSE)
}
