# rscope compiles hot code by itself. Byte code and its settings change nothing but speed, so these
# functions give their code back, and only remember what they are told.

.settings <- list2env(list(
  jit = 3L, packages = FALSE, optimize = 2, suppressAll = TRUE, suppressNoSuperAssignVar = FALSE,
  suppressUndefined = c(".Generic", ".Method", ".Random.seed", ".self")
))

.swapSetting <- function(name, value) {
  previous <- .settings[[name]]
  .settings[[name]] <- value
  previous
}

cmpfun <- function(f, options = NULL) {
  if (!is.function(f)) stop("cannot compile a non-function")
  f
}

compile <- function(e, env = .GlobalEnv, options = NULL, srcref = NULL) e

enableJIT <- function(level) if (level < 0) .settings$jit else .swapSetting("jit", as.integer(level))

compilePKGS <- function(enable) .swapSetting("packages", as.logical(enable))

getCompilerOption <- function(name, options = NULL) options[[name]] %||% .settings[[name]]

setCompilerOptions <- function(...) {
  options <- list(...)
  invisible(Map(.swapSetting, names(options), options))
}
