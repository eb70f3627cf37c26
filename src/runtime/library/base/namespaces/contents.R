# Reading a package's code and data, from its lazy-load databases or from its source files.

lazyLoad <- function(filebase, envir = parent.frame(), filter) {
  index <- readRDS(paste0(filebase, ".rdx"))
  if (!missing(filter)) index$variables <- index$variables[filter(names(index$variables))]
  .bindDatabase(paste0(filebase, ".rdb"), index, envir)
}

.hasDatabase <- function(filebase) file.exists(paste0(filebase, ".rdx"))

.loadCode <- function(ns, path, description) {
  folder <- file.path(path, "R")
  code <- file.path(folder, description[["Package"]])
  sysdata <- file.path(folder, "sysdata")
  if (.hasDatabase(sysdata)) lazyLoad(sysdata, ns)
  if (file.exists(paste0(sysdata, ".rda"))) load(paste0(sysdata, ".rda"), ns)
  if (.hasDatabase(code)) {
    lazyLoad(code, ns, function(names) !names %in% c(".__NAMESPACE__.", ".__S3MethodsTable__."))
    if (any(grepl("^[.]__[CT]__", names(ns)))) methods:::.defineStored(ns)
    return(invisible())
  }
  files <- if (.isInstalledAt(path)) code[file.exists(code)] else .codeFiles(folder, description)
  encoding <- if (is.na(description["Encoding"])) "unknown" else description[["Encoding"]]
  previousFolder <- setwd(path)
  on.exit(setwd(previousFolder))
  for (file in files) {
    code <- .parseScript(file, encoding, getOption("keep.source"))
    for (i in seq_along(code)) eval(.statementAt(code, i), ns)
  }
}

# In the order of the Collate field, and otherwise in that of the C locale.
.codeFiles <- function(folder, description) {
  system <- .Platform$OS.type
  codeIn <- function(place) sort(list.files(place, "^[[:alnum:]].*[.][RrSsq]$"), method = "radix")
  files <- c(codeIn(folder), file.path(system, codeIn(file.path(folder, system))))
  field <- intersect(c(paste0("Collate.", system), "Collate"), names(description))
  if (length(field) == 0L) return(file.path(folder, files))
  collated <- scan(text = description[[field[[1L]]]], what = "", quiet = TRUE)
  for (file in setdiff(collated, files)) {
    stop("the Collate field names ", sQuote(file), ", which is not in ", sQuote(folder), call. = FALSE)
  }
  file.path(folder, union(collated, files))
}

.loadLazyData <- function(env, path, description) {
  database <- file.path(path, "data", "Rdata")
  if (.hasDatabase(database)) {
    lazyLoad(database, env)
  } else if (tolower(description["LazyData"]) %in% c("true", "yes")) {
    for (file in .dataFiles(path)) .readDataFile(file, env)
  }
}

.dataSuffix <- "[.]([Rr]|RData|rdata|rda|(tab|txt|TXT|csv|CSV)([.](gz|bz2|xz))?)$"

# The files in the package's data folder, named for their data sets.
.dataFiles <- function(path) {
  files <- list.files(file.path(path, "data"), .dataSuffix)
  structure(file.path(path, "data", files), names = sub(.dataSuffix, "", files))
}

.readDataFile <- function(file, env) {
  if (grepl("[.][Rr]$", file)) return(sys.source(file, env, chdir = TRUE))
  if (grepl("[.](RData|rdata|rda)$", file)) return(load(file, env))
  separator <- if (grepl("[.]csv([.][a-z2]+)?$", file, ignore.case = TRUE)) ";" else ""
  table <- utils::read.table(file, header = TRUE, sep = separator, as.is = FALSE)
  assign(sub(.dataSuffix, "", basename(file)), table, envir = env)
}

# The objects that make up one data set of the package in this folder, as a list, or NULL if it has none such.
.readDataSet <- function(path, name) {
  env <- new.env(parent = globalenv())
  database <- file.path(path, "data", "Rdata")
  if (.hasDatabase(database)) {
    members <- readRDS(paste0(database, ".rds"))[[name]]
    lazyLoad(database, env, function(names) names %in% members)
  } else if (name %in% names(.dataFiles(path))) {
    .readDataFile(.dataFiles(path)[[name]], env)
  }
  if (length(env) > 0L) as.list(env, all.names = TRUE)
}
