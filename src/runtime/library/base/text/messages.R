# Messages are always in English, so `domain` and `trim`, which guide translation, change nothing.

gettext <- function(..., domain = NULL, trim = TRUE) {
  unlist(lapply(list(...), as.character))
}

ngettext <- function(n, msg1, msg2, domain = NULL) {
  if (!is.numeric(n) || length(n) == 0L || is.na(n[1L]) || n[1L] < 0) {
    stop("invalid 'n' argument")
  }
  if (as.integer(n[1L]) == 1L) msg1 else msg2
}

gettextf <- function(fmt, ..., domain = NULL, trim = TRUE) {
  sprintf(fmt, ...)
}
