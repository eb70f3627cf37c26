# Replacing a package's functions for the length of a test. Later versions of testthat than ours brought these.

local_mocked_bindings <- function(..., .package = NULL, .env = parent.frame()) {
  mocks <- list2(...)
  if (length(mocks) > 0L && !is_named(mocks)) abort("All elements of `...` must be named.")
  package <- .package %||% testing_package()
  if (!nzchar(package)) abort("No package is being tested, so `.package` must be given.")
  ns <- asNamespace(package)
  places <- c(ns, parent.env(ns), pkgload::pkg_env(package))
  for (name in names(mocks)) {
    homes <- Filter(function(place) exists(name, place, inherits = FALSE), places)
    if (length(homes) == 0L) abort(paste0("Can't find binding for `", name, "`"))
    for (home in homes) .localBinding(home, name, mocks[[name]], .env)
  }
  invisible()
}

with_mocked_bindings <- function(code, ..., .package = NULL) {
  local_mocked_bindings(..., .package = .package)
  code
}

.localBinding <- function(home, name, value, env) {
  isLocked <- bindingIsLocked(name, home)
  bind <- function(value) {
    unlockBinding(name, home)
    assign(name, value, envir = home)
    if (isLocked) lockBinding(name, home)
  }
  previous <- home[[name]]
  bind(value)
  .defer(env, function() bind(previous))
}
