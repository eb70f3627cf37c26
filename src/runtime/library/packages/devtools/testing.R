test <- function(pkg = ".", filter = NULL, stop_on_failure = FALSE, ...) {
  message("\u2139 Testing ", pkgload::pkg_name(pkg))
  testthat::test_local(pkg, filter = filter, stop_on_failure = stop_on_failure, ...)
}
