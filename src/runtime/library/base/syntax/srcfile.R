.newSrcfile <- function(filename, class, ...) {
  if (!is.character(filename) || length(filename) != 1L) {
    stop(simpleError("'filename' must be a character string", sys.call(-1L)))
  }
  file <- list2env(list(filename = filename, ...), parent = emptyenv())
  class(file) <- c(class, "srcfile")
  file
}

srcfile <- function(filename, encoding = getOption("encoding"), Enc = "unknown") {
  .newSrcfile(
    filename, NULL,
    wd = getwd(), timestamp = file.mtime(filename), encoding = encoding, Enc = Enc
  )
}

srcfilecopy <- function(filename, lines, timestamp = Sys.time(), isFile = FALSE) {
  lines <- as.character(lines)
  if (any(grepl("\n", lines, fixed = TRUE))) {
    lines <- unlist(strsplit(paste0(lines, "\n"), "\n", fixed = TRUE))
  }
  .newSrcfile(
    filename, "srcfilecopy",
    lines = lines, fixedNewlines = TRUE, wd = getwd(), timestamp = timestamp, isFile = isFile,
    Enc = "unknown"
  )
}

srcfilealias <- function(filename, srcfile) {
  .newSrcfile(filename, "srcfilealias", original = srcfile)
}

print.srcfile <- function(x, ...) {
  cat(x$filename, "\n")
  invisible(x)
}

getSrcLines <- function(srcfile, first, last) {
  if (inherits(srcfile, "srcfilealias")) srcfile <- srcfile$original
  lines <- srcfile$lines
  if (is.null(lines)) {
    path <- srcfile$filename
    lines <- readLines(if (file.exists(path)) path else file.path(srcfile$wd, path), warn = FALSE)
  }
  last <- min(last, length(lines))
  if (first > last) character() else lines[first:last]
}

# For each length of a location, which of its numbers fill the eight places. Columns default to the bytes, and
# parsed lines to the lines.
.locationSources <- list(`4` = c(1:4, 2L, 4L, 1L, 3L), `6` = c(1:6, 1L, 3L), `8` = 1:8)

srcref <- function(srcfile, lloc) {
  sources <- .locationSources[[as.character(length(lloc))]]
  .insist(inherits(srcfile, "srcfile"), "'srcfile' must be a \"srcfile\" object")
  .insist(!is.null(sources), "'lloc' must have 4, 6 or 8 elements")
  `attributes<-`(as.integer(lloc)[sources], list(srcfile = srcfile, class = "srcref"))
}

as.character.srcref <- function(x, useSource = TRUE, to = x, ...) {
  file <- attr(x, "srcfile")
  span <- c(unclass(x)[1:2], unclass(to)[3:4], unclass(x)[5L], unclass(to)[6L])
  if (!useSource) {
    return(sprintf(
      "<srcref: file \"%s\" chars %d:%d to %d:%d>",
      file$filename, span[[1L]], span[[5L]], span[[3L]], span[[6L]]
    ))
  }
  if (is.null(file$lines)) file <- srcfilecopy(file$filename, getSrcLines(file, 1L, Inf))
  as.character(.srcrefLines(srcref(file, span)))
}

print.srcref <- function(x, useSource = TRUE, ...) {
  writeLines(as.character.srcref(x, useSource = useSource))
  invisible(x)
}

summary.srcref <- function(object, useSource = FALSE, ...) {
  print.srcref(object, useSource = useSource)
}
