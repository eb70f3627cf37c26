# Writes the formal arguments of the default packages' functions, for those that rscope lacks.
# Run it with GNU R from the project's root: Rscript scripts/record-signatures.R

signatureOf <- function(fn) {
  usage <- as.function(c(formals(fn), list(NULL)))
  text <- paste(trimws(deparse(usage, width.cutoff = 500L)), collapse = " ")
  sub("^function \\((.*)\\) +NULL$", "\\1", text)
}

entriesOf <- function(package) {
  exports <- mget(sort(getNamespaceExports(package), method = "radix"), asNamespace(package), inherits = TRUE)
  closures <- Filter(function(value) typeof(value) == "closure", exports)
  signatures <- vapply(closures, signatureOf, "")
  # A default that is a block of code is more than an interface.
  signatures <- signatures[!grepl("{", signatures, fixed = TRUE)]
  keys <- paste0(package, "::", names(signatures))
  paste0(encodeString(keys, quote = "\""), ":", encodeString(signatures, quote = "\""))
}

entries <- unlist(lapply(c("base", "methods", "utils", "grDevices", "graphics", "stats", "tools"), entriesOf))
writeLines(paste0("{", paste(entries, collapse = ","), "}"), "src/runtime/library/r-signatures.json")
