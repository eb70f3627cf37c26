# A package's DESCRIPTION file, and the dependencies that it declares.

# The fields, as a named character vector.
.readDescription <- function(path) {
  if (.isOwnPath(path)) return(.ownDescription(basename(path)))
  file <- file.path(path, "DESCRIPTION")
  read <- function() {
    text <- textConnection(.decodedLines(path.expand(file)))
    on.exit(close(text))
    read.dcf(text)
  }
  records <- tryCatch(read(), error = function(failure) {
    stop("cannot read ", sQuote(file), ": ", conditionMessage(failure), call. = FALSE)
  })
  if (nrow(records) == 0L) return(character())
  fields <- structure(records[1L, ], names = colnames(records))
  fields[!is.na(fields)]
}

.ownDescription <- function(package) {
  version <- format(getRversion())
  isPartOfR <- !.isBundled(package) || package == "compiler"
  c(
    Package = package,
    Version = if (isPartOfR) version else .bundledVersion(package),
    Priority = if (isPartOfR) "base",
    Title = paste("rscope's Own Subset of", package),
    Built = paste0("R ", version, "; ; ; ", .Platform$OS.type)
  )
}

# "a (>= 1.0), b" as list(a = list(op = ">=", version = "1.0"), b = NULL).
.dependencies <- function(description, field) {
  if (!field %in% names(description)) return(list())
  entries <- gsub("[[:space:]]", "", strsplit(description[[field]], ",", fixed = TRUE)[[1L]])
  entries <- entries[nzchar(entries)]
  parts <- regmatches(entries, regexec("\\(([<>=!]+)([0-9.-]+)\\)", entries))
  bounds <- lapply(parts, function(part) if (length(part) > 0L) list(op = part[[2L]], version = part[[3L]]))
  structure(bounds, names = sub("\\(.*", "", entries))
}

.meetsBound <- function(version, bound) {
  is.null(bound$op) || match.fun(bound$op)(numeric_version(version), numeric_version(format(bound$version)))
}

.boundText <- function(bound) paste(bound$op, format(bound$version))
