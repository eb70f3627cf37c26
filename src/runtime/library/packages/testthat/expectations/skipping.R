# Leaving a test early, with a reason.

skip <- function(message) {
  reason <- paste0("Reason: ", paste(message, collapse = "\n"))
  stop(structure(list(message = reason), class = c("skip", "condition")))
}

skip_if <- function(condition, message = NULL) {
  if (isTRUE(condition)) skip(message %||% paste(deparse1(substitute(condition)), "is TRUE"))
}

skip_if_not <- function(condition, message = NULL) {
  if (!isTRUE(condition)) skip(message %||% paste(deparse1(substitute(condition)), "is not TRUE"))
}

skip_if_not_installed <- function(pkg, minimum_version = NULL) {
  skip_if_not(requireNamespace(pkg, quietly = TRUE), paste(pkg, "cannot be loaded"))
  version <- utils::packageVersion(pkg)
  reason <- paste0("Installed ", pkg, " is version ", version, "; but ", minimum_version, " is required")
  skip_if(!is.null(minimum_version) && version < minimum_version, reason)
}

skip_on_cran <- function() skip_if(Sys.getenv("NOT_CRAN") != "true", "On CRAN")

skip_on_ci <- function() skip_if(as.logical(Sys.getenv("CI")), "On CI")

skip_on_covr <- function() skip_if(as.logical(Sys.getenv("R_COVR")), "On covr")

skip_on_os <- function(os, arch = NULL) {
  os <- match.arg(os, c("windows", "mac", "linux", "solaris"), several.ok = TRUE)
  system <- sub("Darwin", "Mac", Sys.info()[["sysname"]])
  isHere <- tolower(system) %in% os && (is.null(arch) || R.version$arch %in% arch)
  skip_if(isHere, paste(c("On", system, if (!is.null(arch)) R.version$arch), collapse = " "))
}
