# The compiled code of a source package, whose R code runs in rscope.

# Builds src/ in a copy of the folder, loads the result, and gives the variables that useDynLib() asks for.
compileSource <- function(package, path) {
  library <- tempfile("library")
  copy <- file.path(tempfile("source"), package)
  for (folder in c(library, copy)) dir.create(folder, recursive = TRUE)
  file.copy(list.files(path, full.names = TRUE), copy, recursive = TRUE)
  flags <- c("--libs-only", "--no-test-load", "--preclean")
  arguments <- c("CMD", "INSTALL", flags, "-l", shQuote(c(library, copy)))
  log <- suppressWarnings(system2(file.path(R.home("bin"), "R"), arguments, stdout = TRUE, stderr = TRUE))
  if (!is.null(attr(log, "status"))) {
    stop("compiling ", sQuote(package), " failed:\n", paste(log, collapse = "\n"), call. = FALSE)
  }
  directives <- parseNamespaceFile(package, dirname(copy))
  variables <- list()
  for (name in directives$dynlibs) {
    file <- file.path(library, package, "libs", .Platform$r_arch, paste0(name, .Platform$dynlib.ext))
    variables <- c(variables, routinesOf(dyn.load(file), directives$nativeRoutines[[name]]))
  }
  variables
}

routinesOf <- function(dll, wanted) {
  listed <- lapply(wanted$symbolNames, getNativeSymbolInfo, dll)
  if (!isTRUE(wanted$useRegistration)) return(listed)
  registered <- do.call(c, lapply(unname(getDLLRegisteredRoutines(dll)), unclass))
  fixes <- wanted$registrationFixes
  variables <- sprintf("%s%s%s", fixes[[1L]], names(registered), fixes[[2L]])
  c(listed, structure(as.list(registered), names = variables))
}
