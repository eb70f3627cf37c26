force <- function(x) x

eval.parent <- function(expr, n = 1) {
  p <- parent.frame(n + 1)
  eval(expr, p)
}

local <- function(expr, envir = new.env()) {
  eval.parent(substitute(eval(quote(expr), envir)))
}

with <- function(data, expr, ...) UseMethod("with")

with.default <- function(data, expr, ...) {
  eval(substitute(expr), data, enclos = parent.frame())
}

enquote <- function(cl) as.call(list(quote(base::quote), cl))

dontCheck <- function(x) x

callCC <- function(fun) {
  result <- NULL
  # Forcing this promise returns from callCC(), wherever it is forced.
  delayedAssign("leave", return(result))
  fun(function(value) {
    result <<- value
    leave
  })
}

sys.status <- function() {
  list(sys.calls = sys.calls(), sys.parents = sys.parents(), sys.frames = sys.frames())
}

.Last.value <- NULL
