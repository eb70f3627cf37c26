unzip <- function(zipfile, files = NULL, list = FALSE, overwrite = TRUE, junkpaths = FALSE, exdir = ".",
                  unzip = "internal", setTimes = FALSE) {
  if (!identical(unzip, "internal")) .unsupported("argument 'unzip' of 'unzip'")
  .insist(is.character(zipfile) && length(zipfile) == 1L, "invalid zip name argument")
  if (list) return(.zipListing(zipfile))
  if (length(files) == 0L) files <- NULL
  .insist(is.null(files) || is.character(files), "invalid 'files' argument")
  exdir <- path.expand(exdir)
  dir.create(exdir, showWarnings = FALSE, recursive = TRUE)
  archive <- .readArchive(zipfile, files)
  if (is.null(archive)) {
    warning("error 1 in extracting from zip file")
    return(invisible())
  }
  written <- character()
  for (i in if (is.null(files)) seq_along(archive$names) else match(files, archive$names)) {
    if (is.na(i)) {
      warning("requested file not found in the zip file")
      break
    }
    name <- archive$names[[i]]
    inside <- .withoutParentSteps(name)
    if (inside != name) warning("skipped \"../\" path component(s) in '", name, "'")
    target <- paste0(exdir, "/", if (junkpaths) basename(inside) else inside)
    if (endsWith(name, "/")) {
      if (!junkpaths) dir.create(target, showWarnings = FALSE, recursive = TRUE)
    } else if (!overwrite && file.exists(target)) {
      warning(" not overwriting file '", target)
    } else {
      dir.create(dirname(target), showWarnings = FALSE, recursive = TRUE)
      writeBin(archive$contents[[i]], target)
      if (setTimes) Sys.setFileTime(target, as.POSIXct(archive$times[[i]]))
      written[[length(written) + 1L]] <- target
    }
  }
  invisible(written)
}

# So that no file lands outside the folder that was asked for.
.withoutParentSteps <- function(name) gsub("(?<![^/\\\\])[.][.]([/\\\\]|$)", "", name, perl = TRUE)

.zipListing <- function(zipfile) {
  archive <- .readArchive(zipfile, character())
  if (is.null(archive)) stop(simpleError(sprintf("zip file '%s' cannot be opened", zipfile), sys.call(-1L)))
  minutes <- as.POSIXct(archive$times, tz = "UTC", format = "%Y-%m-%d %H:%M")
  data.frame(Name = archive$names, Length = archive$sizes, Date = minutes)
}
