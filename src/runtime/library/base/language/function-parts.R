formals <- function(fun = sys.function(sys.parent()), envir = parent.frame()) {
  if (is.character(fun)) fun <- get(fun, mode = "function", envir = envir)
  if (!is.function(fun) && !is.null(fun)) warning("argument is not a function")
  .formalsOf(fun)
}

body <- function(fun = sys.function(sys.parent())) {
  if (is.character(fun)) fun <- get(fun, mode = "function", envir = parent.frame())
  if (!is.function(fun) && !is.null(fun)) warning("argument is not a function")
  .bodyOf(fun)
}

`formals<-` <- function(fun, envir = environment(fun), value) {
  if (!is.function(fun)) warning("'fun' is not a function")
  as.function(c(value, list(body(fun))), envir)
}

.soleExpression <- function(value, call) {
  if (length(value) > 1L) {
    warning(simpleWarning("using the first element of 'value' of type \"expression\"", call))
  }
  value[[1L]]
}

`body<-` <- function(fun, envir = environment(fun), value) {
  if (!is.function(fun)) warning("'fun' is not a function")
  code <- list(if (is.expression(value)) .soleExpression(value, sys.call()) else value)
  as.function(append(formals(fun), code), envir)
}

as.function <- function(x, ...) UseMethod("as.function")

alist <- function(...) as.list(sys.call())[-1L]
