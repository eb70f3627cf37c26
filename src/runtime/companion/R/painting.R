# Makes a picture of a page's sketches. Drawing again runs code of the packages, so the companion does it only
# when the program is over. Until then it is done by a second process, the painter.

# A page with more numbers than this is quicker to make and to show as a bitmap.
MOST_NUMBERS_IN_SVG <- 1e5
LARGEST_SVG_BYTES <- 2^22
BITMAP_RESOLUTION <- 144

# It is sent the number of a page's sketches, their sizes and their bytes. It answers with the size of what follows,
# a line with the format, and the picture.
servePainter <- function() {
  connect()
  while (length(count <- readBin(link$socket, "double")) > 0L) {
    picture <- paintPage(lapply(readBin(link$socket, "double", count), readBin, con = link$socket, what = "raw"))
    answer <- c(charToRaw(paste0(picture$format, "\n")), picture$bytes)
    writeBin(c(writeBin(as.double(length(answer)), raw()), answer), link$socket)
  }
  quit(save = "no")
}

# Gives NULL if that fails here, where the user's variables and the random seed are out of reach.
paintAtEnd <- function(sketches) {
  link$isBusy <- TRUE
  picture <- paintPage(sketches)
  if (picture$isWhole) picture
}

paintPage <- function(sketches) {
  failed <- function(failure) list(format = "failure", bytes = charToRaw(conditionMessage(failure)), isWhole = FALSE)
  tryCatch(suppressMessages(suppressWarnings(paintRecording(joinSketches(sketches)))), error = failed)
}

readSketch <- function(bytes) unserialize(memDecompress(bytes, "gzip"), function(name) globalenv())

joinSketches <- function(sketches) {
  paper <- readSketch(sketches[[1L]])$paper
  .libPaths(paper$libraries)
  parts <- lapply(sketches, readSketch)
  for (package in unique(unlist(lapply(parts, `[[`, "packages")))) requireNamespace(package, quietly = TRUE)
  operations <- unlist(lapply(parts, `[[`, "operations"), recursive = FALSE)
  # With another process's number, replayPlot() looks the compiled routines up again.
  plot <- structure(
    c(list(as.pairlist(operations)), paper$states),
    engineVersion = paper$engineVersion, pid = 0L, Rversion = getRversion(), class = "recordedplot"
  )
  counts <- rapply(lapply(operations, function(operation) as.list(operation[[2L]])), length, how = "unlist")
  list(plot = plot, paper = paper, numbers = sum(counts))
}

# svg() needs cairo. Where that is lacking, png() may have another way.
paintRecording <- function(recording) {
  picture <- if (recording$numbers <= MOST_NUMBERS_IN_SVG) paintAs("svg", recording)
  if (is.null(picture) || length(picture$bytes) > LARGEST_SVG_BYTES) picture <- paintAs("png", recording)
  picture %or% stop("this R can open neither svg() nor png()")
}

# Gives NULL if the device does not open. If the drawing fails, the picture shows how far it came.
paintAs <- function(format, recording) {
  folder <- tempfile("page")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  before <- grDevices::dev.list()
  try(openCanvas(format, file.path(folder, "%03d"), recording$paper), silent = TRUE)
  if (identical(grDevices::dev.list(), before)) return(NULL)
  outcome <- try(grDevices::replayPlot(recording$plot), silent = TRUE)
  grDevices::dev.off()
  isWhole <- !inherits(outcome, "try-error")
  file <- rev(list.files(folder, full.names = TRUE))[1L]
  if (is.na(file)) stop(if (isWhole) "the page is empty" else attr(outcome, "condition"))
  list(format = format, bytes = readBin(file, "raw", file.size(file)), isWhole = isWhole)
}

openCanvas <- function(format, file, paper) {
  common <- list(file, paper$size[[1L]], paper$size[[2L]], pointsize = paper$pointsize, bg = "transparent")
  if (format == "svg") return(do.call(grDevices::svg, common))
  do.call(grDevices::png, c(common, units = "in", res = BITMAP_RESOLUTION))
}
