library(purrr)

safely(log)("a")
safely(function(x) stop("no"), otherwise = 0)(1)
map_dbl(list(4, "a"), possibly(sqrt, NA))
str(quietly(function() {
  cat("out\n")
  message("note")
  warning("careful")
  1
})())
negate(is.null)(1)
compose(sqrt, ~ .x + 7, sum)(1, 1)
compose(sqrt, ~ .x + 7, .dir = "forward")(4)

calls <- 0
counted <- partial(paste, calls <<- calls + 1, sep = "-")
c(counted("a"), counted("b"))
partial(sum, 1, na.rm = TRUE)
partial(paste, "a", ... = , "z")("m")
size <- 2
frozen <- partial(rep, times = !!size)
size <- 3
frozen("x")
forward <- function(...) partial(paste, ...)
local({
  word <- "inner"
  forward(word)
})("rest")

# An operator's operands can be named.
c(partial(`%/%`, e2 = 4)(9), partial(`^`, .y = 3)(2), partial(`[[`, i = 2)(7:9), compose(`-`)(e2 = 1, e1 = 5))
partial(`:`, .y = 3)(1)
inherits(try(partial("sum", 1), silent = TRUE), "try-error")
