# What packages say about themselves.

packageDescription <- function(pkg, lib.loc = NULL, fields = NULL, drop = TRUE, encoding = "") {
  if (!is.na(encoding) && !encoding %in% c("", "UTF-8")) {
    .unsupported("argument 'encoding' of 'packageDescription'")
  }
  path <- .packagePath(pkg, lib.loc)
  if (is.null(path)) {
    warning("no package '", pkg, "' was found")
    return(NA)
  }
  description <- as.list(.readDescription(path))
  if (!is.null(fields)) {
    description <- structure(lapply(fields, function(field) description[[field]] %||% NA), names = fields)
  }
  if (drop && length(description) == 1L) return(description[[1L]])
  file <- file.path(path, if (.isInstalledAt(path)) "Meta/package.rds" else "DESCRIPTION")
  structure(description, class = "packageDescription", fields = fields, file = file)
}

print.packageDescription <- function(x, abbrCollate = 0.8 * getOption("width"), ...) {
  fields <- vapply(unclass(x), function(value) if (is.na(value)) "NA" else value, "")
  if (abbrCollate > 0 && isTRUE(nchar(fields["Collate"]) > abbrCollate)) {
    fields[["Collate"]] <- paste(substr(fields[["Collate"]], 1L, abbrCollate), ".....")
  }
  write.dcf(t(fields), ...)
  cat("\n-- File:", attr(x, "file"), "\n")
  if (!is.null(attr(x, "fields"))) cat("-- Fields read: ", toString(attr(x, "fields")), "\n", sep = "")
  invisible(x)
}

packageVersion <- function(pkg, lib.loc = NULL) {
  path <- .packagePath(pkg, lib.loc)
  if (is.null(path)) stop(packageNotFoundError(pkg, lib.loc, sys.call()))
  package_version(.readDescription(path)[["Version"]])
}

packageDate <- function(pkg, lib.loc = NULL, date.fields = c("Date", "Packaged", "Date/Publication", "Built"),
                        tryFormats = c("%Y-%m-%d", "%Y/%m/%d", "%D", "%m/%d/%y"),
                        desc = packageDescription(pkg, lib.loc = lib.loc, fields = date.fields)) {
  for (field in intersect(date.fields, names(desc))) {
    text <- desc[[field]]
    if (field == "Built") text <- strsplit(as.character(text), "; ", fixed = TRUE)[[1L]][3L]
    date <- as.Date(text, tryFormats = tryFormats, optional = TRUE)
    if (!is.na(date)) return(date)
  }
  as.Date(NA)
}

maintainer <- function(pkg) {
  gsub("\n", " ", packageDescription(pkg, fields = "Maintainer"), fixed = TRUE)
}

.installedFields <- c(
  "Version", "Priority", "Depends", "Imports", "LinkingTo", "Suggests", "Enhances", "License",
  "License_is_FOSS", "License_restricts_use", "OS_type", "MD5sum", "NeedsCompilation", "Built"
)

# Nothing is cached, whatever `noCache` says.
installed.packages <- function(lib.loc = NULL, priority = NULL, noCache = FALSE, fields = NULL,
                               subarch = .Platform$r_arch, ...) {
  if (!all(subarch %in% c("", .Platform$r_arch))) .unsupported("argument 'subarch' of 'installed.packages'")
  fields <- union(.installedFields, fields)
  paths <- .availablePackages(lib.loc)
  describe <- function(path) c(basename(path), dirname(path), .readDescription(path)[fields])
  table <- t(vapply(paths, describe, character(length(fields) + 2L)))
  colnames(table) <- c("Package", "LibPath", fields)
  table[, "Built"] <- sub("^R ([^;]*);.*", "\\1", table[, "Built"])
  if (is.null(priority)) return(table)
  if ("high" %in% priority) priority <- c(priority, "base", "recommended")
  table[paste(table[, "Priority"]) %in% paste(priority), , drop = FALSE]
}
