# Writes the names of the arguments of each function of the real packages that rscope has subsets of.
# Run it with GNU R from the project's root, once with the versions that the subsets follow and once with today's:
#   Rscript scripts/record-package-formals.R test/fixtures/formals/followed.tsv
#   Rscript scripts/record-package-formals.R test/fixtures/formals/current.tsv

source("test/fixtures/formals/argument-names.R")

rowsOf <- function(package) {
  functions <- exportedFunctions(package)
  arguments <- vapply(names(functions), function(name) toString(argumentNames(name, functions[[name]])), "")
  c(paste("#", package, packageVersion(package)), paste(package, names(functions), arguments, sep = "\t"))
}

writeLines(unlist(lapply(bundledPackages, rowsOf)), commandArgs(trailingOnly = TRUE))
