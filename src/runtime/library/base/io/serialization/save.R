# The function that opens a file for writing with this kind of compression.
.compressor <- function(compress) {
  if (isTRUE(compress)) return("gzfile")
  if (isFALSE(compress)) return("file")
  openers <- c(gzip = "gzfile", bzip2 = "bzfile", xz = "xzfile")
  if (is.character(compress) && compress %in% names(openers)) return(openers[[compress]])
  stop(simpleError(paste0("invalid 'compress' argument: ", compress), sys.call(sys.parent())))
}

# Only the compression is left to the companion, which would save its stand-ins for our closures.
.writeXz <- function(bytes, file) {
  compressed <- memCompress(bytes, "xz")
  writeBin(compressed, file)
}

saveRDS <- function(object, file = "", ascii = FALSE, version = NULL, compress = TRUE,
                    refhook = NULL) {
  if (is.character(file)) {
    if (length(file) != 1L || file == "") stop("'file' must be a non-empty character string")
  } else if (!inherits(file, "connection")) {
    stop("bad 'file' argument")
  } else if (!missing(compress)) {
    warning("'compress' is ignored unless 'file' is a file name")
  }
  # Serializing comes first, so that a failure leaves an existing file as it was.
  bytes <- serialize(object, NULL, ascii, version = version, refhook = refhook)
  con <- file
  if (is.character(file)) {
    if (identical(compress, "xz")) return(.writeXz(bytes, file))
    mode <- "wb"
    con <- eval(call(.compressor(compress), quote(file), quote(mode)))
    on.exit(close(con))
  }
  invisible(.writeStream(bytes, con, ascii))
}

readRDS <- function(file, refhook = NULL) {
  con <- file
  if (is.character(file)) {
    con <- gzfile(file, "rb")
    on.exit(close(con))
  } else if (!inherits(file, "connection")) {
    stop("bad 'file' argument")
  }
  .readObject(con, refhook, isOnly = is.character(file))
}

save <- function(..., list = character(), file = stop("'file' must be specified"), ascii = FALSE,
                 version = NULL, envir = parent.frame(), compress = isTRUE(!ascii),
                 compression_level, eval.promises = TRUE, precheck = TRUE) {
  names <- c(list, as.character(substitute(list(...))[-1L]))
  if (missing(list) && length(names) == 0L) warning("nothing specified to be save()d")
  absent <- names[!vapply(names, exists, NA, envir = envir)]
  if (precheck && length(absent) > 0L) {
    noun <- if (length(absent) == 1L) "object" else "objects"
    stop(noun, " ", paste(sQuote(absent), collapse = ", "), " not found")
  }
  if (identical(file, "")) stop("'file' must be non-empty string")
  if (!is.character(file) && !inherits(file, "connection")) stop("bad file argument")
  bytes <- .savedVariables(names, envir, ascii, version, eval.promises)
  con <- file
  if (is.character(file)) {
    if (identical(compress, "xz") && missing(compression_level)) return(.writeXz(bytes, file))
    opening <- call(.compressor(compress), quote(file), "wb")
    if (!missing(compression_level) && !isFALSE(compress)) opening$compression <- compression_level
    con <- eval(opening)
    on.exit(close(con))
  }
  invisible(.writeStream(bytes, con, ascii))
}

save.image <- function(file = ".RData", version = NULL, ascii = FALSE, compress = !ascii,
                       safe = TRUE) {
  if (!is.character(file) || file == "") stop("'file' must be non-empty string")
  target <- if (safe) tempfile(basename(file), dirname(file)) else file
  save(
    list = ls(.GlobalEnv, all.names = TRUE), file = target, version = version, ascii = ascii,
    compress = compress, envir = .GlobalEnv
  )
  if (safe && !file.rename(target, file)) stop("image could not be renamed and is left in ", target)
  invisible()
}

load <- function(file, envir = parent.frame(), verbose = FALSE) {
  con <- file
  if (is.character(file)) {
    con <- gzfile(file, "rb")
    on.exit(close(con))
  } else if (!inherits(file, "connection")) {
    stop("bad 'file' argument")
  }
  names <- .loadVariables(con, envir)
  if (verbose) cat("Loading objects:\n", sprintf("  %s\n", names), sep = "")
  invisible(names)
}
