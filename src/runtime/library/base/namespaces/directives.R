# A package's NAMESPACE file.

parseNamespaceFile <- function(package, package.lib, mustExist = TRUE) {
  if (mustExist && !packageHasNamespace(package, package.lib)) {
    stop("package ", sQuote(package), " has no 'NAMESPACE' file")
  }
  .readDirectives(file.path(package.lib, package))
}

.readDirectives <- function(path) {
  directives <- list(
    imports = list(), exports = character(), exportPatterns = character(), importClasses = list(),
    importMethods = list(), exportClasses = character(), exportMethods = character(),
    exportClassPatterns = character(), dynlibs = character(), nativeRoutines = list(),
    S3methods = matrix(NA_character_, 0L, 4L)
  )
  file <- file.path(path, "NAMESPACE")
  # Installing a package that has no such file exports all its names.
  written <- if (file.exists(file)) parse(file, keep.source = FALSE) else expression(exportPattern("^[^.]"))
  for (directive in .chosenDirectives(written)) {
    addition <- .readDirective(directive)
    field <- names(addition)
    combine <- if (field == "S3methods") rbind else c
    directives[[field]] <- combine(directives[[field]], addition[[1L]])
  }
  directives
}

# Opens braces, and takes the branch that each `if` chooses.
.chosenDirectives <- function(written) {
  unlist(lapply(written, function(directive) {
    parts <- as.list(directive)[-1L]
    switch(if (is.call(directive)) deparse1(directive[[1L]]) else "",
      `{` = .chosenDirectives(parts),
      `if` = .chosenDirectives(if (eval(parts[[1L]], globalenv())) parts[2L] else parts[-(1:2)]),
      `<-` = ,
      `=` = .chosenDirectives(parts[2L]),
      list(directive)
    )
  }))
}

# What one directive adds, as a list named for the field that it adds to.
.readDirective <- function(directive) {
  arguments <- as.list(directive)[-1L]
  words <- vapply(arguments, function(word) if (is.call(word)) deparse1(word) else as.character(word), "")
  fromPackage <- function() list(list(words[[1L]], words[-1L]))
  switch(if (is.call(directive)) deparse1(directive[[1L]]) else "",
    export = list(exports = words),
    exportPattern = list(exportPatterns = words),
    exportClass = ,
    exportClasses = list(exportClasses = words),
    exportClassPattern = list(exportClassPatterns = words),
    exportMethods = list(exportMethods = words),
    import = list(imports = .wholeImports(words, arguments$except)),
    importFrom = list(imports = fromPackage()),
    importClassFrom = ,
    importClassesFrom = list(importClasses = fromPackage()),
    importMethodsFrom = list(importMethods = fromPackage()),
    useDynLib = list(dynlibs = words[[1L]]),
    S3method = list(S3methods = .methodRow(unname(words), directive)),
    stop("unknown namespace directive: ", deparse1(directive), call. = FALSE)
  )
}

.wholeImports <- function(words, except) {
  if (is.null(except)) return(as.list(unname(words)))
  if (is.call(except)) except <- as.list(except)[-1L]
  list(list(words[[1L]], except = vapply(c(except), as.character, "")))
}

# The generic, the class, the method if it has a name of its own, and the generic's package if it is given.
.methodRow <- function(words, directive) {
  if (!length(words) %in% 2:3) stop("bad 'S3method' directive: ", deparse1(directive), call. = FALSE)
  generic <- directive[[2L]]
  if (!is.call(generic)) return(c(words[1:3], NA))
  c(as.character(generic[[3L]]), words[2:3], as.character(generic[[2L]]))
}
