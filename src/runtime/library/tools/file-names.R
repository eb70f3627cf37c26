file_ext <- function(x) {
  x <- as.character(x)
  ifelse(grepl("\\.[[:alnum:]]+$", x), sub(".*\\.", "", x), "")
}

file_path_sans_ext <- function(x, compression = FALSE) {
  if (compression) x <- sub("\\.(gz|bz2|xz)$", "", x)
  sub("([^.])\\.[[:alnum:]]+$", "\\1", x)
}

file_path_as_absolute <- function(x) {
  .insist(length(x) == 1L, "'x' must be a single character string")
  .insist(file.exists(x), sprintf("file '%s' does not exist", x))
  normalizePath(x, winslash = "/")
}

list_files_with_exts <- function(dir, exts, all.files = FALSE, full.names = TRUE) {
  pattern <- paste0("\\.(", paste(exts, collapse = "|"), ")$")
  list.files(dir, pattern, all.files = all.files, full.names = full.names)
}
