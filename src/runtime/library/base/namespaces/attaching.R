# Putting a package on the search path.

library <- function(package, help, pos = 2, lib.loc = NULL, character.only = FALSE,
                    logical.return = FALSE, warn.conflicts, quietly = FALSE,
                    verbose = getOption("verbose"), mask.ok, exclude, include.only,
                    attach.required = missing(include.only)) {
  if (missing(package)) .unsupported("'library' without a package to attach")
  # `mask.ok` has no effect but under a policy.
  if (!is.null(getOption("conflicts.policy"))) .unsupported("the option 'conflicts.policy'")
  if (!character.only) package <- as.character(substitute(package))
  if (length(package) != 1L) stop("'package' must be of length 1")
  if (is.na(package) || package == "") stop("invalid package name")
  if (!missing(exclude) && !missing(include.only)) {
    stop("only one of 'include.only' and 'exclude' can be used", call. = FALSE)
  }
  if (package %in% .packages()) {
    if (verbose) warning("package ", sQuote(package), " already present in search()")
    return(invisible(if (logical.return) TRUE else .packages()))
  }
  if (!is.null(lib.loc) && !any(dir.exists(lib.loc))) stop("no library trees found in 'lib.loc'")

  path <- .packagePath(package, lib.loc)
  if (.runsInCompanion(package, path)) .unsupported(paste("package", sQuote(package)))
  if (is.null(path) && !package %in% .lackingPackages) {
    failure <- packageNotFoundError(package, lib.loc, sys.call())
    if (!logical.return) stop(failure)
    if (!quietly) warning(conditionMessage(failure))
    return(FALSE)
  }
  if (missing(exclude)) exclude <- conflictRules(package)$exclude
  only <- if (!missing(include.only)) include.only
  attachIt <- function() .attachPackage(package, path, pos, lib.loc, quietly, attach.required, exclude, only)
  attached <- if (logical.return) .attachOrReport(attachIt, quietly) else attachIt()
  if (is.null(attached)) return(FALSE)
  if (missing(warn.conflicts) || warn.conflicts) .reportPackageMasking(package)
  invisible(if (logical.return) TRUE else .packages())
}

require <- function(package, lib.loc = NULL, quietly = FALSE, warn.conflicts, character.only = FALSE,
                    mask.ok, exclude, include.only, attach.required = missing(include.only)) {
  if (!character.only) package <- as.character(substitute(package))
  if (!quietly && !all(package %in% .packages())) packageStartupMessage("Loading required package: ", package)
  invisible(library(
    package, lib.loc = lib.loc, character.only = TRUE, logical.return = TRUE,
    warn.conflicts = warn.conflicts, quietly = quietly, mask.ok = mask.ok,
    exclude = exclude, include.only = include.only, attach.required = attach.required
  ))
}

.attachOrReport <- function(attachIt, quietly) {
  tryCatch(attachIt(), error = function(failure) {
    if (!quietly) message("Error: ", conditionMessage(failure))
    NULL
  })
}

.attachPackage <- function(package, path, pos, lib.loc, quietly, withRequired, exclude, only) {
  # A package that cannot run is refused before anything is attached for it.
  if (package %in% .lackingPackages) .refusePackage(paste("package", sQuote(package)))
  description <- .readDescription(path)
  if (!.isOwnPath(path)) .checkLoadable(description, .readDirectives(path), path)
  depends <- if (withRequired) .attachRequired(description, lib.loc, quietly)
  if (is.character(pos)) pos <- match(pos, search(), nomatch = 2L)
  explain <- function(failure) {
    call <- conditionCall(failure)
    stop(
      "package or namespace load failed for ", sQuote(package),
      if (!is.null(call)) paste(" in", deparse(call)[[1L]]), ":\n ", conditionMessage(failure),
      call. = FALSE
    )
  }
  withCallingHandlers(
    .attachExports(loadNamespace(package, lib.loc), pos, depends, exclude, only),
    error = explain
  )
}

# Attaches the packages in the Depends field, and gives their names.
.attachRequired <- function(description, lib.loc, quietly) {
  bounds <- .dependencies(description, "Depends")
  user <- sQuote(description[["Package"]])
  required <- setdiff(names(bounds), "R")
  for (package in required) {
    if (package %in% .lackingPackages) loadNamespace(package)
    libraries <- if (!is.null(lib.loc) && !isNamespaceLoaded(package)) c(lib.loc, .libPaths())
    path <- .packagePath(package, libraries)
    if (is.null(path)) {
      stop("package ", sQuote(package), " required by ", user, " could not be found", call. = FALSE)
    }
    version <- .readDescription(path)[["Version"]]
    if (!.isOwnPath(path) && !.meetsBound(version, bounds[[package]])) {
      template <- "package %s %s was found, but %s is required by %s"
      stop(sprintf(template, sQuote(package), version, .boundText(bounds[[package]]), user), call. = FALSE)
    }
    if (!quietly && !package %in% .packages()) packageStartupMessage("Loading required package: ", package)
    library(package, lib.loc = libraries, character.only = TRUE, quietly = quietly)
  }
  required
}

attachNamespace <- function(ns, pos = 2L, depends = NULL, exclude, include.only) {
  ns <- asNamespace(ns, base.OK = FALSE)
  if (.isForeign(ns)) .unsupported("attaching a package of the companion")
  if (getNamespaceName(ns) %in% .packages()) stop("namespace is already attached")
  only <- if (!missing(include.only)) include.only
  invisible(.attachExports(ns, pos, depends, if (!missing(exclude)) exclude, only))
}

# The last two arguments are for load_all(), which shows private objects too and adds to what it attaches.
.attachExports <- function(ns, pos, depends, exclude = NULL, only = NULL, extras = NULL, isLocked = TRUE) {
  package <- unname(getNamespaceName(ns))
  path <- getNamespaceInfo(ns, "path")
  offered <- c(getNamespaceExports(ns), names(getNamespaceInfo(ns, "lazydata")))
  if (!all(only %in% offered)) {
    absent <- .indentedList(setdiff(only, offered))
    stop("not found in namespace ", sQuote(package), ": \n\n", absent, call. = FALSE)
  }
  env <- .attach(NULL, pos, paste0("package:", package))
  isAttached <- FALSE
  on.exit(if (!isAttached) .detach(match(attr(env, "name"), search())))
  attr(env, "path") <- path
  .copyBindings(ns, env, as.character(extras))
  .copyExports(ns, env, only %||% setdiff(offered, exclude))
  if (length(depends) > 0L) env$.Depends <- depends
  .runPackageHook(".onAttach", "attachNamespace", ns, dirname(path), package)
  if (isLocked) lockEnvironment(env, bindings = TRUE)
  isAttached <- TRUE
  .runUserHooks(package, "attach", package, path)
  env
}

autoload <- function(name, package, reset = FALSE, ...) {
  if (!reset && exists(name, globalenv(), inherits = FALSE)) stop("an object with that name already exists")
  if (package %in% .packages()) return(invisible())
  attachAndGet <- function() {
    library(package, character.only = TRUE, ...)
    get(name, paste0("package:", package), inherits = FALSE)
  }
  delayedAssign(name, attachAndGet(), assign.env = as.environment("Autoloads"))
}
