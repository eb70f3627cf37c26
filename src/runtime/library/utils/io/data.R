# The data sets that one name loads together.
.dataBundles <- list(
  state = paste0("state.", c("abb", "area", "center", "division", "name", "region", "x77")),
  stackloss = c("stack.loss", "stack.x", "stackloss"),
  freeny = c("freeny", "freeny.x", "freeny.y"),
  beavers = c("beaver1", "beaver2"),
  BJsales = c("BJsales", "BJsales.lead"),
  euro = c("euro", "euro.cross"),
  UKDriverDeaths = c("Seatbelts", "UKDriverDeaths"),
  UKLungDeaths = c("fdeaths", "ldeaths", "mdeaths")
)

data <- function(..., list = character(), package = NULL, lib.loc = NULL,
                 verbose = getOption("verbose"), envir = .GlobalEnv, overwrite = TRUE) {
  requested <- c(as.character(substitute(list(...))[-1L]), list)
  if (length(requested) == 0L) .unsupported("listing the data sets with 'data()'")
  if (isTRUE(verbose)) .unsupported("argument 'verbose' of 'data'")
  # With no package named, the data folder of the working directory is searched too.
  paths <- c(find.package(package, if (!is.null(package)) lib.loc), if (is.null(package)) getwd())
  isForeign <- function(path) .isInstalledAt(path) && .runsInCompanion(basename(path), path)
  if (any(vapply(paths, isForeign, NA))) .unsupported("a data set of this package")
  for (name in requested) {
    members <- .findDataSet(paths, name)
    if (is.null(members) && .hasCompanion()) .unsupported("a data set that only R has")
    if (is.null(members)) warning(sprintf("data set %s not found", sQuote(name)))
    for (member in names(members)) {
      if (overwrite || !exists(member, envir, inherits = FALSE)) {
        assign(member, members[[member]], envir)
      } else {
        warning("an object named ", sQuote(member), " already exists and will not be overwritten")
      }
    }
  }
  invisible(requested)
}

.findDataSet <- function(paths, name) {
  for (path in paths) {
    members <- if (.isOwnPath(path)) .ownDataSet(basename(path), name) else .readDataSet(path, name)
    if (!is.null(members)) return(members)
  }
}

.ownDataSet <- function(package, name) {
  members <- .dataBundles[[name]] %||% name
  isHeld <- (package == "datasets" || .isBundled(package)) && all(members %in% getNamespaceExports(package))
  if (isHeld && !is.function(getExportedValue(package, members[[1L]]))) mget(members, asNamespace(package))
}
