f <- function(x, ...) substitute(g(x, ..., y))
f(a + b, k = 1, c)
substitute(a + b, list(a = 1, b = quote(z * 2)))
(function(...) substitute(list(...)))(x, y = z)
(function(x) {
  x <- 5
  substitute(x)
})(y)

n <- 3
bquote(x + .(n) * .(quote(y)))
bquote(f(..(list(1, b = 2))), splice = TRUE)

call <- quote(mean(x, trim = 0.1))
call[[1]] <- as.name("median")
call$trim <- NULL
call$na.rm <- TRUE
call
as.call(list(as.name("max"), 1, 2))
eval(call("round", 2.567, digits = 1))
eval(quote(a * b), list(a = 2), list2env(list(b = 4)))
eval(expression(1, 2))

add <- function(a, b = 2) a + b
formals(add)$b <- 10
body(add) <- quote({
  a - b
})
add
add(1)
as.function(alist(x = , y = 2, x^y))(3)
args(sum)
formals(sum)
names(formals(paste))

`second<-` <- function(x, value) {
  x[2] <- value
  x
}
record <- list(values = 1:3)
second(record$values) <- 9L
names(record$values)[3] <- "c"
record
"quoted" <- 1
quoted
