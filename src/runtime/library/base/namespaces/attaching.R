library <- function(package, help, pos = 2, lib.loc = NULL, character.only = FALSE,
                    logical.return = FALSE, warn.conflicts = TRUE, quietly = FALSE) {
  if (!character.only) package <- as.character(substitute(package))
  if (!paste0("package:", package) %in% search()) {
    attached <- attachNamespace(loadNamespace(package, lib.loc), pos)
  }
  invisible(if (logical.return) TRUE else .packages())
}

require <- function(package, lib.loc = NULL, quietly = FALSE, warn.conflicts = TRUE,
                    character.only = FALSE) {
  if (!character.only) package <- as.character(substitute(package))
  invisible(tryCatch(library(package, character.only = TRUE, logical.return = TRUE), error = function(e) FALSE))
}

attachNamespace <- function(ns, pos = 2L) {
  ns <- asNamespace(ns)
  attached <- .attach(NULL, pos, paste0("package:", getNamespaceName(ns)))
  .copyExports(ns, attached, getNamespaceExports(ns))
  invisible(attached)
}

.packages <- function() {
  path <- search()
  invisible(substring(path[startsWith(path, "package:")], 9L))
}
