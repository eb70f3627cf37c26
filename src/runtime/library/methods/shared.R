# What the definitions of classes and of generics share.

# Classes and methods live in tables for the whole session, as R caches them. Each notes its `home`, which is
# the `where` of its definition.

# The environment that a definition goes into. One that was asked for must be able to take it.
.homeAt <- function(where) {
  home <- as.environment(where)
  if (!missing(where) && environmentIsLocked(home) || identical(home, emptyenv())) {
    text <- sprintf("the environment %s is locked; cannot assign a definition", sQuote(environmentName(home)))
    stop(simpleError(text, sys.call(-1L)))
  }
  home
}

.isVisibleFrom <- function(home, where) {
  env <- as.environment(where)
  while (!identical(env, home) && !identical(env, emptyenv())) env <- parent.env(env)
  identical(env, home)
}

# A package's definitions belong both to its namespace and to its entry on the search path.
.isHomeOf <- function(where, definition) {
  env <- as.environment(where)
  identical(env, definition$home) ||
    isNamespace(definition$home) && environmentName(env) == paste0("package:", environmentName(definition$home))
}

# Where a search from `where` finds a definition, as a list of one environment or none.
.placesOf <- function(definition, where) {
  home <- definition$home
  if (is.null(home)) return(list())
  if (.isHomeOf(where, definition)) return(list(as.environment(where)))
  entry <- paste0("package:", environmentName(home))
  if (isNamespace(home) && entry %in% search()) return(list(as.environment(entry)))
  if (identical(home, topenv(home))) list(home) else list()
}

.packageAt <- function(where) {
  env <- topenv(as.environment(where))
  if (identical(env, globalenv())) return(".GlobalEnv")
  env[[".packageName"]] %||% sub("^package:", "", environmentName(env))
}

getPackageName <- function(where = topenv(parent.frame())) .packageAt(where)

packageSlot <- function(object) attr(object, "package")

# An S4 object with these attributes, made without a class definition.
.formalObject <- function(.value, .class, ...) {
  slots <- list(...)
  for (name in names(slots)) slot(.value, name, check = FALSE) <- slots[[name]]
  class(.value) <- structure(.class, package = "methods")
  .value
}
