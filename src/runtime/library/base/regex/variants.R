grepv <- function(pattern, x, ignore.case = FALSE, perl = FALSE, value = TRUE, fixed = FALSE,
                  useBytes = FALSE, invert = FALSE) {
  grep(pattern, x, ignore.case, perl, value, fixed, useBytes, invert)
}

grepRaw <- function(pattern, x, offset = 1L, ignore.case = FALSE, value = FALSE, fixed = FALSE,
                    all = FALSE, invert = FALSE) {
  if (!isTRUE(offset >= 1L)) stop("invalid 'offset' argument")
  if (invert && !value) warning("argument 'invert = TRUE' will be ignored")
  if (is.character(x)) x <- charToRaw(x)
  if (is.character(pattern)) pattern <- charToRaw(pattern)
  if (!is.raw(pattern)) stop("invalid 'pattern' argument")
  if (!is.raw(x)) stop("invalid 'x' argument")
  searched <- .bytesAsText(x[seq_along(x) >= offset])
  found <- (if (all) gregexpr else regexpr)(.bytesAsText(pattern), searched, ignore.case, fixed = fixed)
  if (all) found <- found[[1L]]
  starts <- as.integer(found[found > 0L] + offset - 1L)
  if (!value) return(starts)
  spans <- Map(sequence, attr(found, "match.length")[found > 0L], starts)
  if (invert) return(x[!seq_along(x) %in% unlist(spans)])
  if (all) lapply(spans, function(span) x[span]) else x[unlist(spans)]
}

# One character for each byte. Those outside ASCII, and zero, move to a private range of Unicode.
.bytesAsText <- function(bytes) {
  codes <- as.integer(bytes)
  intToUtf8(codes + 0xE000L * (codes == 0L | codes > 127L))
}
