# testthat deletes the snapshots of the tests that it has not seen, so those of tests that were left out are put back.

.keepSnapshotsHere <- function(folder, isPartial) {
  folder <- file.path(folder, "_snaps")
  if (!isPartial || !dir.exists(folder)) return()
  files <- list.files(folder, recursive = TRUE, full.names = TRUE)
  files <- files[!grepl("[.]new[.][^./]*$", files)]
  contents <- lapply(files, function(file) readBin(file, "raw", file.size(file)))
  .undoOnExit(parent.frame(), function() Map(.restoreSnapshots, files, contents))
}

.restoreSnapshots <- function(file, before) {
  if (!file.exists(file)) {
    dir.create(dirname(file), showWarnings = FALSE, recursive = TRUE)
    writeBin(before, file)
  }
  if (!endsWith(file, ".md")) return()
  for (version in Filter(file.exists, c(file, sub("md$", "new.md", file)))) {
    sections <- .snapshotSections(before)
    written <- .snapshotSections(readBin(version, "raw", file.size(version)))
    if (all(names(sections) %in% names(written))) next
    sections[names(written)] <- written
    writeBin(charToRaw(paste(sections, collapse = "")), version)
  }
}

# The text for each test, named by its heading.
.snapshotSections <- function(bytes) {
  lines <- strsplit(rawToChar(bytes), "\r?\n")[[1L]]
  isHeading <- startsWith(lines, "# ")
  sections <- vapply(split(lines, cumsum(isHeading)), paste0, "", "\n", collapse = "")
  structure(sections, names = sub("\n.*", "", sections))
}
