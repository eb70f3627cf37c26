# A test file may have been written to run as a plain script too, and what works under Rscript must go on working.

# Whether it fetches what it needs by itself.
.standsAlone <- function(code) any(c("library", "require", "source", "sys.source") %in% all.names(code))

# Gives NULL if the code fails.
.withoutIfBroken <- function(what, code) {
  tryCatch(code, error = function(error) {
    message("The test file runs without ", what, ", which could not be loaded: ", conditionMessage(error))
  })
}

# The folder of the tests, unless the code names a file that is only found from the working folder of the launch.
.workingFolderFor <- function(code, folder) {
  paths <- grep("^[[:alnum:]._][^:]*[/.][^/]*$", .stringsIn(code), value = TRUE)
  if (any(utils::file_test("-f", paths) & !file.exists(file.path(folder, paths)))) getwd() else folder
}

.stringsIn <- function(code) {
  if (is.character(code)) return(code)
  if (is.call(code) || is.expression(code)) unlist(lapply(as.list(code), .stringsIn))
}
