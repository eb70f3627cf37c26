# With no X11 to try, `Xchk` has nothing to check.
capabilities <- function(what = NULL, Xchk = FALSE) {
  if (.hasCompanion()) .unsupported("saying what GNU R is capable of")
  known <- c(
    "jpeg", "png", "tiff", "tcltk", "X11", "aqua", "http/ftp", "sockets", "libxml", "fifo", "cledit", "iconv",
    "NLS", "Rprof", "profmem", "cairo", "ICU", "long.double", "libcurl"
  )
  available <- structure(known %in% c("iconv", "ICU"), names = known)
  if (is.null(what)) available else available[match(what, known, 0L)]
}
