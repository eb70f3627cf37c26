# Loading a namespace: imports, code, data, S3 methods, .onLoad and exports, in that order.

loadNamespace <- function(package, lib.loc = NULL, keep.source = getOption("keep.source.pkgs"),
                          partial = FALSE, versionCheck = NULL,
                          keep.parse.data = getOption("keep.parse.data.pkgs")) {
  if (partial) .unsupported("argument 'partial' of 'loadNamespace'")
  package <- as.character(package)[[1L]]
  ns <- .namespaceRegistry()[[package]]
  if (!is.null(ns)) {
    if (!is.null(versionCheck)) .checkVersion(package, .packagePath(package), versionCheck, "already loaded")
    return(ns)
  }
  path <- .locatePackage(package, lib.loc)
  if (.runsInCompanion(package, path)) return(.loadInCompanion(package, lib.loc, versionCheck))
  if (package %in% .lackingPackages) .refusePackage(paste("package", sQuote(package)))
  if (is.null(path)) stop(packageNotFoundError(package, lib.loc, sys.call()))
  .checkVersion(package, path, versionCheck, "being loaded")
  if (.isOwnPath(path)) {
    ns <- .loadBundled(package)
    .runUserHooks(package, "onLoad", package, path)
    return(ns)
  }
  previous <- options(keep.source = isTRUE(keep.source), keep.parse.data = isTRUE(keep.parse.data))
  on.exit(options(previous))
  .loadPackageAt(path, c(lib.loc, .libPaths()))
}

requireNamespace <- function(package, ..., quietly = FALSE) {
  package <- as.character(package)[[1L]]
  if (!quietly && !isNamespaceLoaded(package)) packageStartupMessage("Loading required namespace: ", package)
  isLoaded <- tryCatch(is.environment(loadNamespace(package, ...)), error = function(failure) {
    if (!quietly) {
      cat("Failed with error:  ", sQuote(conditionMessage(failure)), "\n", sep = "", file = stderr())
    }
    FALSE
  })
  invisible(isLoaded)
}

.refusePackage <- function(what) {
  stop(what, " is not supported by rscope", if (!.hasCompanion()) .companionAdvice(), call. = FALSE)
}

# A bundled package passes, since what it lacks of a later version fails by name when it is used.
.checkVersion <- function(package, path, bound, state) {
  if (is.null(bound) || .isOwnPath(path)) return()
  version <- .readDescription(path)[["Version"]]
  if (.meetsBound(version, bound)) return()
  template <- "namespace %s %s is %s, but %s is required"
  text <- sprintf(template, sQuote(package), version, state, .boundText(bound))
  stop(simpleError(text, sys.call(-1L)))
}

.checkLoadable <- function(description, directives, path) {
  for (field in setdiff(c("Package", "Version"), names(description))) {
    stop(sQuote(file.path(path, "DESCRIPTION")), " has no field ", sQuote(field), call. = FALSE)
  }
  package <- sQuote(description[["Package"]])
  if ((length(directives$dynlibs) > 0L || dir.exists(file.path(path, "libs"))) && !.hasCompanion()) {
    .refusePackage(paste0("package ", package, ", which needs compiled code,"))
  }
  bound <- .dependencies(description, "Depends")[["R"]]
  if (!.meetsBound(getRversion(), bound)) {
    version <- format(getRversion())
    stop("This is R ", version, ", package ", package, " needs ", .boundText(bound), call. = FALSE)
  }
}

# Loads the package in this folder, installed or as source. If that fails, nothing stays registered.
.loadPackageAt <- function(path, libraries = .libPaths(), onUndefinedExports = stop) {
  description <- .readDescription(path)
  directives <- .readDirectives(path)
  .checkLoadable(description, directives, path)
  package <- description[["Package"]]
  loading <- .packageState$loading
  ns <- .newNamespace(package, description[["Version"]], path)
  .packageState$loading <- c(loading, package)
  isLoaded <- FALSE
  on.exit({
    .packageState$loading <- loading
    if (!isLoaded) rm(list = package, envir = .namespaceRegistry())
  })

  # rscope keeps all methods in one table, but code that works on namespaces expects each to have its own.
  ns$.__S3MethodsTable__. <- new.env(parent = baseenv())
  if (!.isInstalledAt(path) && dir.exists(file.path(path, "inst"))) {
    assign("system.file", .finderOfFilesIn(package), parent.env(ns))
  }
  .bindImports(ns, directives, .dependencies(description, "Imports"), libraries)
  if (length(directives$dynlibs) > 0L) list2env(.askCompanion("compileSource", package, path), ns)
  .loadCode(ns, path, description)
  .loadLazyData(.getNamespaceInfo(ns, "lazydata"), path, description)
  .registerMethods(ns, directives$S3methods)
  .runPackageHook(".onLoad", "loadNamespace", ns, dirname(path), package)
  .declareExports(ns, directives, onUndefinedExports)
  lockEnvironment(ns, bindings = TRUE)
  lockEnvironment(parent.env(ns), bindings = TRUE)
  isLoaded <- TRUE
  .runUserHooks(package, "onLoad", package, path)
  ns
}

# The package's code may be evaluated by the companion, as in expect_equal(), whose system.file() does not look in inst/.
.finderOfFilesIn <- function(source_package) {
  force(source_package)
  function(..., package = "base", lib.loc = NULL, mustWork = FALSE) {
    found <- if (identical(package, source_package)) system.file("inst", ..., package = package, lib.loc = lib.loc)
    if (any(nzchar(found))) found else system.file(..., package = package, lib.loc = lib.loc, mustWork = mustWork)
  }
}
