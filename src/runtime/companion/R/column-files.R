# The files that hold the elements of columns. Each is a value in R's serialization, and never changes.

columns <- list2env(list(folder = NULL, written = 0L, isEager = FALSE, pastBytes = 0, pastFiles = new.env()))

# One string in so many is taken, to find those that repeat.
STRING_SAMPLING <- 10L

# Only a debugger has a past, of which it keeps so much.
startColumns <- function(folder, pastMegabytes) {
  columns$folder <- folder
  columns$isEager <- !is.null(pastMegabytes)
  columns$pastBytes <- 2^20 * (pastMegabytes %or% 0)
}

dataBytes <- function(x) {
  plainSerialize(x, NULL, xdr = FALSE, version = 2L, refhook = function(reference) stop("this is not data"))
}

# Strings cost far more than numbers to write and to read, and most columns have few that differ.
storedForm <- function(x) {
  if (!is.character(x)) return(x)
  sampled <- x[seq.int(1L, length(x), STRING_SAMPLING)]
  texts <- unique.default(sampled)
  if (2L * length(texts) > length(sampled)) return(x)
  positions <- match(x, texts)
  missed <- if (anyNA(positions)) which(is.na(positions))
  positions[missed] <- length(texts) + seq_along(missed)
  list(c(texts, x[missed]), positions)
}

readColumn <- function(entry) {
  stored <- readStored(entry$file)
  if (is.list(stored) && is.character(entry$value)) stored[[1L]][stored[[2L]]] else stored
}

# A debugger may have another companion do the same work, and compares their messages. That one names the same file
# if it has the same elements, and only then.
writeColumn <- function(stored, bytes) {
  dir.create(columns$folder, showWarnings = FALSE, mode = "0700")
  path <- file.path(columns$folder, columns$written <- columns$written + 1L)
  rivals <- 0L
  while (file.exists(path)) {
    if (isSameBits(readStored(path), stored)) return(path)
    path <- file.path(columns$folder, paste0(columns$written, "-", rivals <- rivals + 1L))
  }
  connection <- file(path, "wb")
  on.exit(close(connection))
  # Numbers are written straight from where they are. Many small items are written sooner as one.
  if (is.null(bytes)) plainSerialize(stored, connection, xdr = FALSE, version = 2L) else writeBin(bytes, connection)
  path
}

readStored <- function(path) {
  connection <- file(path, "rb", raw = TRUE)
  on.exit(close(connection))
  unserialize(connection)
}

retireFile <- function(path) {
  if (columns$pastBytes <= 0) return(unlink(path, expand = FALSE))
  columns$pastFiles[[basename(path)]] <- path
  columns$pastBytes <- columns$pastBytes - max(file.size(path), 0, na.rm = TRUE)
  if (columns$pastBytes > 0) return()
  unlink(unlist(as.list(columns$pastFiles)), expand = FALSE)
  post(list(op = "pastLost"))
}
