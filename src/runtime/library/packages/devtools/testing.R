test <- function(pkg = ".", filter = NULL, stop_on_failure = FALSE, export_all = TRUE, ...) {
  .refuseGiven("test", export_all = !export_all)
  message("\u2139 Testing ", pkgload::pkg_name(pkg))
  if (!.isForeign(asNamespace("testthat"))) {
    return(testthat::test_local(pkg, filter = filter, stop_on_failure = stop_on_failure, ...))
  }
  # The real testthat would load the package into the companion, where no breakpoint holds.
  pkgload::load_all(pkg, quiet = TRUE, helpers = FALSE)
  previous <- Sys.getenv("NOT_CRAN", NA)
  on.exit(if (is.na(previous)) Sys.unsetenv("NOT_CRAN") else Sys.setenv(NOT_CRAN = previous))
  Sys.setenv(NOT_CRAN = "true")
  folder <- pkgload::package_file("tests", "testthat", path = pkg)
  package <- pkgload::pkg_name(pkg)
  testthat::test_dir(folder, filter = filter, stop_on_failure = stop_on_failure, package = package, ...)
}
