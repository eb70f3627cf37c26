# What the method after NextMethod() sees of its call and its arguments.
weigh <- function(x, ...) UseMethod("weigh")
weigh.default <- function(x, ...) {
  print(sys.call())
  print(substitute(list(x, ...)))
  str(list(...))
}
crate <- structure(1, class = "crate")

weigh.crate <- function(x, ..., tare = 1) NextMethod(tare = tare * 10)
weigh(crate, tare = 2 + 2)
weigh(crate, "kg")

weigh.crate <- function(x, unit, ...) {
  unit <- toupper(unit)
  NextMethod("weigh", x, "unnamed")
}
weigh(crate, unit = letters[7])

# An added argument stays lazy.
weigh.crate <- function(x, ...) NextMethod(spare = stop("forced"))
weigh.default <- function(x, ...) ...names()
weigh(crate)

# The call can be evaluated elsewhere, since it holds the value.
weigh.crate <- function(x, ...) {
  local <- 6
  NextMethod(tare = local)
}
weigh.default <- function(x, ..., tare) eval(match.call()$tare, globalenv())
weigh(crate)
