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

`body<-` <- function(fun, envir = environment(fun), value) {
  if (!is.function(fun)) warning("'fun' is not a function")
  if (is.expression(value)) {
    if (length(value) > 1L) warning("using the first element of 'value' of type \"expression\"")
    value <- value[[1L]]
  }
  as.function(c(formals(fun), list(value)), envir)
}

as.function <- function(x, ...) UseMethod("as.function")

alist <- function(...) as.list(sys.call())[-1L]
