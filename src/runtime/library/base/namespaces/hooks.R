# Functions that run when something happens to a package: its own, and those that users set.

.userHooksEnv <- new.env(parent = baseenv())

packageEvent <- function(pkgname, event = c("onLoad", "attach", "detach", "onUnload")) {
  paste("UserHook", pkgname, match.arg(event), sep = "::")
}

getHook <- function(hookName) .userHooksEnv[[hookName]] %||% list()

setHook <- function(hookName, value, action = c("append", "prepend", "replace")) {
  hooks <- switch(match.arg(action),
    append = c(getHook(hookName), value),
    prepend = c(value, getHook(hookName)),
    replace = if (is.function(value)) list(value) else value
  )
  assign(hookName, hooks, envir = .userHooksEnv)
  invisible()
}

.runUserHooks <- function(package, event, ...) {
  hooks <- getHook(packageEvent(package, event))
  if (event %in% c("detach", "onUnload")) hooks <- rev(hooks)
  for (fun in hooks) try(fun(...))
}

.hookFailure <- function(hook, during, ns, failure) {
  sprintf(
    "%s failed in %s() for '%s', details:\n  call: %s\n  error: %s",
    hook, during, getNamespaceName(ns), deparse(conditionCall(failure))[[1L]], conditionMessage(failure)
  )
}

# The handler is a calling one, so that the debugger stops where the error is.
.runPackageHook <- function(hook, during, ns, libname, pkgname) {
  fun <- ns[[hook]]
  if (is.null(fun)) return()
  withCallingHandlers(fun(libname, pkgname), error = function(failure) {
    stop(.hookFailure(hook, during, ns, failure), call. = FALSE)
  })
}

# A package goes even if its hook fails.
.runPartingHook <- function(hook, during, ns) {
  fun <- ns[[hook]]
  if (is.null(fun)) return()
  libpath <- getNamespaceInfo(ns, "path")
  tryCatch(fun(libpath), error = function(failure) {
    warning(.hookFailure(hook, during, ns, failure), call. = FALSE)
  })
}
