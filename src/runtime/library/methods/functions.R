# Small tools for functions and their arguments.

hasArg <- function(name) {
  name <- as.character(substitute(name))
  caller <- parent.frame()
  formalNames <- names(formals(sys.function(sys.parent())))
  if (name %in% formalNames) {
    return(!eval(call("missing", as.name(name)), caller))
  }
  "..." %in% formalNames && name %in% eval(quote(...names()), caller)
}

formalArgs <- function(def) names(formals(def, envir = parent.frame()))

existsFunction <- function(name, generic = TRUE, where = topenv(parent.frame())) {
  !is.null(getFunction(name, generic, mustFind = FALSE, where = where))
}

getFunction <- function(name, generic = TRUE, mustFind = TRUE, where = topenv(parent.frame())) {
  found <- get0(as.character(name), as.environment(where), mode = "function")
  if (!generic && is(found, "genericFunction")) found <- attr(found, "default")
  if (is.null(found) && mustFind) stop("no function ", sQuote(name), " found")
  found
}

el <- function(object, where) object[where][[1L]]

elNamed <- function(x, name, mustFind = FALSE) {
  index <- match(name, names(x))
  if (!is.na(index)) {
    return(x[[index]])
  }
  if (mustFind) stop(sQuote(name), " is not one of the element names")
  NULL
}

allNames <- function(x) {
  given <- names(x)
  isGiven <- which(!is.na(given))
  replace(character(length(x)), isGiven, given[isGiven])
}

functionBody <- function(fun = sys.function(sys.parent())) body(fun)

`functionBody<-` <- function(fun, envir = environment(fun), value) `body<-`(fun, envir, value)

Quote <- quote

.withOriginal <- function(traced, original) {
  .useFormalDispatch()
  .formalObject(traced, "functionWithTrace", original = original, source = emptyenv())
}

missingArg <- function(symbol, envir = parent.frame(), eval = FALSE) {
  name <- as.character(if (eval) symbol else substitute(symbol))
  exists(name, envir, inherits = FALSE) && base::eval(call("missing", as.name(name)), envir)
}

findFunction <- function(f, generic = TRUE, where = topenv(parent.frame())) {
  env <- as.environment(where)
  homes <- list()
  while (!identical(env, emptyenv())) {
    found <- get0(f, env, mode = "function", inherits = FALSE)
    if (!is.null(found) && (generic || !is(found, "genericFunction"))) homes <- c(homes, env)
    env <- parent.env(env)
  }
  homes
}

substituteDirect <- function(object, frame = parent.frame(), cleanFunction = TRUE) {
  result <- eval(call("substitute", object, frame))
  if (cleanFunction && is.function(result)) environment(result) <- globalenv()
  result
}

`el<-` <- `[[<-`

`elNamed<-` <- function(x, name, value) {
  x[[name]] <- value
  x
}

languageEl <- function(object, which) as.list(object)[[which]]

`languageEl<-` <- function(object, which, value) {
  parts <- as.list(object)
  parts[[which]] <- value
  if (is.function(object)) as.function(parts, environment(object)) else as.call(parts)
}
