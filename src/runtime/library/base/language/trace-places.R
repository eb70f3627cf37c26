# Where a traced function lives.

.tracedNames <- function(what, code) {
  if (is.character(what)) return(what)
  as.character(if (is.call(code)) code[[length(code)]] else code)
}

# How to read and replace the function to trace: a variable, or an S4 method.
.tracedPlace <- function(name, signature, where) {
  if (!is.null(signature)) {
    return(list(
      get = function() methods:::.methodToTrace(name, signature),
      set = function(fn) methods::setMethod(name, signature, fn, where = where)
    ))
  }
  home <- .functionHome(name, if (is.function(where)) environment(where) %||% baseenv() else where)
  package <- sub("^package:", "", environmentName(home))
  if (!package %in% loadedNamespaces()) package <- NULL
  list(
    package = package,
    get = function() get(name, home),
    set = function(fn) .replaceEverywhere(name, fn, home, package)
  )
}

.functionHome <- function(name, env) {
  while (!exists(name, env, mode = "function", inherits = FALSE)) {
    if (identical(env, emptyenv())) stop("no function ", sQuote(name), " found", call. = FALSE)
    env <- parent.env(env)
  }
  env
}

# A package's function is bound in its namespace, on the search path, and perhaps as an S3 method.
.replaceEverywhere <- function(name, fn, home, package) {
  current <- get(name, home)
  places <- list(home)
  if (!is.null(package)) {
    attached <- intersect(paste0("package:", package), search())
    places <- c(places, asNamespace(package), lapply(attached, as.environment), .registeredS3Methods())
  }
  for (env in places) {
    if (!identical(get0(name, env, inherits = FALSE), current)) next
    isLocked <- bindingIsLocked(name, env)
    unlockBinding(name, env)
    assign(name, fn, envir = env)
    if (isLocked) lockBinding(name, env)
  }
}

.announceTracing <- function(verb, name, place) {
  if (!is.null(place$package)) message(verb, " function \"", name, "\" in package \"", place$package, "\"")
}
