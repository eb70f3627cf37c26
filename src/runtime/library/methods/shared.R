# What the definitions of classes and of generics share.

# Classes and methods live in one table for the session, so `where` can only name its package.
.packageAt <- function(where) {
  env <- topenv(as.environment(where))
  if (identical(env, globalenv())) ".GlobalEnv" else sub("^package:", "", environmentName(env))
}

getPackageName <- function(where = topenv(parent.frame())) .packageAt(where)

packageSlot <- function(object) attr(object, "package")

.refuseGiven <- function(functionName, ...) {
  given <- c(...)
  if (any(given)) .unsupported(sprintf("argument '%s' of '%s'", names(which(given))[1L], functionName))
}

# An S4 object with these attributes, made without a class definition.
.formalObject <- function(.value, .class, ...) {
  slots <- list(...)
  for (name in names(slots)) slot(.value, name, check = FALSE) <- slots[[name]]
  class(.value) <- structure(.class, package = "methods")
  .value
}
