# Building arithmetic, with zeros and ones left out and signs moved to the front.

.isConstant <- function(code, value) is.numeric(code) && isTRUE(code[1L] == value)

.isNegation <- function(code) .isCallOf(code, "-") && length(code) == 2L

.negative <- function(a) if (.isConstant(a, 0)) 0 else if (.isNegation(a)) a[[2L]] else call("-", a)

.plus <- function(a, b) {
  if (.isConstant(a, 0)) return(b)
  if (.isConstant(b, 0)) return(a)
  if (.isNegation(a)) return(.minus(b, a[[2L]]))
  if (.isNegation(b)) .minus(a, b[[2L]]) else call("+", a, b)
}

.minus <- function(a, b) {
  if (.isConstant(b, 0)) return(a)
  if (.isConstant(a, 0)) return(.negative(b))
  if (.isNegation(a)) return(.negative(.plus(a[[2L]], b)))
  if (.isNegation(b)) call("+", a, b[[2L]]) else call("-", a, b)
}

.times <- function(a, b) {
  if (.isConstant(a, 0) || .isConstant(b, 0)) return(0)
  if (.isConstant(a, 1)) return(b)
  if (.isConstant(b, 1)) return(a)
  if (.isNegation(a)) return(.negative(.times(a[[2L]], b)))
  if (.isNegation(b)) .negative(.times(a, b[[2L]])) else call("*", a, b)
}

.over <- function(a, b) {
  if (.isConstant(a, 0)) return(0)
  if (.isConstant(b, 0)) return(NA_real_)
  if (.isConstant(b, 1)) return(a)
  if (.isNegation(a)) return(.negative(.over(a[[2L]], b)))
  if (.isNegation(b)) .negative(.over(a, b[[2L]])) else call("/", a, b)
}

.raised <- function(a, b) {
  if (.isConstant(b, 0)) return(1)
  if (.isConstant(a, 0) || .isConstant(b, 1)) a else call("^", a, b)
}

# Makes the grouping of operands explicit.
.withParentheses <- function(code) {
  if (!is.call(code)) return(code)
  for (i in seq_along(code)[-1L]) {
    operand <- .withParentheses(code[[i]])
    isLast <- i == length(code)
    looser <- switch(deparse1(code[[1L]]),
      "+" = if (isLast) "+",
      "-" = if (isLast) c("+", "-"),
      "*" = , "/" = c("+", "-", if (isLast) c("*", "/")),
      "^" = if (isLast) c("+", "-", "*", "/") else "^"
    )
    code[[i]] <- if (.isCallOf(operand, looser) && length(operand) == 3L) call("(", operand) else operand
  }
  code
}
