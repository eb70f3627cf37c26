failure <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

f <- function(alpha, beta = alpha * 2, ..., gamma = 3) list(alpha, beta, list(...), gamma)
str(f(1))
str(f(b = 1, 2, 3, g = 4, gamma = 5))
two <- function(value, valid) c(value, valid)
failure(two(val = 1, 2))
failure(two(value = 1, value = 2))
failure(two(1, 2, 3, extra = x + y))
failure(two(1))
two(valu = 1, vali = 2)

is_given <- function(x) !missing(x)
passes_on <- function(y) is_given(y)
with_default <- function(y = 1) c(missing(y), is_given(y))
passes_on()
passes_on(1)
with_default()
(function(x) {
  x <- 1
  missing(x)
})()

pick <- function(x, i, j) x[i, j]
pick(matrix(1:4, 2), , 2)

counted <- function(...) c(nargs(), ...length())
counted(1, , 3)
(function(...) ...names())(a = 1, 2)
(function(...) ..2)("a", "b")
(function(...) ...elt(2))(stop("skipped"), "b")
failure((function(...) ..3)(1))

shown <- function(x, y, ...) match.call()
shown(y = 2, 1, z = 3)
(function(...) shown(...))(1, a + b, k = f(x))
(function(x, ...) match.call(expand.dots = FALSE))(1, 2, b = 3)
match.call(shown, quote(shown(y = 1, 2)))

size <- function(kind = c("small", "medium", "large")) match.arg(kind)
size()
size("med")
failure(size("huge"))

failure((function(a = b, b = a) a)())
failure(length(1, 2))
failure(c(1, ))
do.call(paste, list("a", "b", sep = "-"))
do.call("quote", list(quote(x + y)))
do.call(function(x) x, list(quote(z)), quote = TRUE)
