file_ext <- function(x) {
  x <- as.character(x)
  ifelse(grepl("\\.[[:alnum:]]+$", x), sub(".*\\.", "", x), "")
}

file_path_sans_ext <- function(x, compression = FALSE) {
  if (compression) x <- sub("\\.(gz|bz2|xz)$", "", x)
  sub("([^.])\\.[[:alnum:]]+$", "\\1", x)
}
