# Loading a package from its source folder, afresh each time.

load_all <- function(path = ".", reset = TRUE, compile = NA, attach = TRUE, export_all = TRUE,
                     export_imports = export_all, helpers = TRUE,
                     attach_testthat = dir.exists(package_file("tests", "testthat", path = path)),
                     quiet = NULL, recompile = FALSE, warn_conflicts = TRUE) {
  if (!reset) .unsupported("argument 'reset' of 'load_all'")
  # Any code in src/ is compiled afresh, as `recompile` asks.
  root <- pkg_path(path)
  if (isFALSE(compile) && dir.exists(file.path(root, "src"))) .unsupported("argument 'compile' of 'load_all'")
  description <- .readDescription(root)
  package <- description[["Package"]]
  .checkLoadable(description, .readDirectives(root), root)
  if (!isTRUE(quiet)) message("\u2139 Loading ", package)
  if (isNamespaceLoaded(package)) .forget(package)
  depends <- .attachRequired(description, NULL, isTRUE(quiet))
  if (attach_testthat) library("testthat", warn.conflicts = FALSE)

  previous <- options(keep.source = TRUE)
  on.exit(options(previous))
  # While a package is being written, its NAMESPACE often lags behind its code.
  ns <- .loadPackageAt(root, onUndefinedExports = warning)
  options(previous)
  if (attach) {
    extras <- c(if (export_imports) names(parent.env(ns)), if (export_all) names(ns))
    env <- .attachExports(ns, 2L, depends, extras = setdiff(extras, .namespaceMachinery), isLocked = FALSE)
    for (file in .dataFiles(root)) .readDataFile(file, env)
    if (helpers) .sourceHelpers(file.path(root, "tests", "testthat"), env)
    if (warn_conflicts) .warnOfShadows(package, getNamespaceExports(ns))
  }
  code <- .codeFiles(file.path(root, "R"), description)
  invisible(list(env = ns, data = as.character(names(.dataFiles(root))), code = code, dll = list()))
}

.sourceHelpers <- function(folder, env) {
  for (file in list.files(folder, "^helper.*[.][rR]$", full.names = TRUE)) {
    sys.source(file, env, chdir = TRUE, keep.source = TRUE)
  }
}

.warnOfShadows <- function(package, exports) {
  shadows <- Filter(function(name) is.function(globalenv()[[name]]), sort(exports))
  if (length(shadows) == 0L) return()
  facts <- sprintf("`%s` in the global environment masks `%s::%s()`.", shadows, package, shadows)
  warning(paste(facts, collapse = "\n"), call. = FALSE)
}

# Drops the package whatever uses it, with the S3 methods that its next version may no longer have.
.forget <- function(package) {
  if (package %in% .packages()) {
    suppressWarnings(detach(paste0("package:", package), character.only = TRUE, force = TRUE))
  }
  methods <- .getNamespaceInfo(asNamespace(package), "S3methods")
  registered <- .registeredS3Methods()
  rm(list = intersect(paste(methods[, 1L], methods[, 2L], sep = "."), names(registered)), envir = registered)
  rm(list = package, envir = .namespaceRegistry())
}

unload <- function(package = pkg_name(), quiet = FALSE) {
  if (!isNamespaceLoaded(package)) stop("Package ", package, " not found in loaded packages.", call. = FALSE)
  tryCatch(unloadNamespace(package), error = function(failure) {
    if (!quiet) message(conditionMessage(failure), "; forcing it.")
    .forget(package)
  })
  invisible()
}
