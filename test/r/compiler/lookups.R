# Compiled code remembers where it found a name, and must notice when that changes.
size <- function(x) length(x) + offset
offset <- 1
for (i in 1:50) size(1:3)
length <- function(x) 100
size(1:3)
rm(length)
attach(list(offset = 50), name = "extra", warn.conflicts = FALSE)
rm(offset)
size(1:3)
detach("extra")

shadowed <- function(hide) {
  if (hide) assign("pi", 3)
  pi
}
for (i in 1:50) shadowed(FALSE)
c(shadowed(TRUE), shadowed(FALSE))

total <- 0
for (i in 1:100) {
  if (i == 80) {
    rm(total)
    other <- "takes a slot"
    total <- 1000
  }
  total <- total + 1
}
c(total, other)

field <- function(x) x$a
item <- structure(list(a = 1), class = "item")
for (i in 1:50) field(item)
`$.item` <- function(x, name) "from the method"
field(item)

`%%` <- function(a, b) "rebound"
remainder <- function(a, b) a %% b
for (i in 1:50) remainder(5, 2)
remainder(5, 2)
rm(`%%`)
remainder(5, 2)

first_large <- function(values) {
  for (v in values) {
    tryCatch(if (v %% 2 == 0) next, finally = NULL)
    if (v > 90) return(v)
  }
}
first_large(1:100)

# Kernels do without the defaults that only name the caller's environment, or the one in `pos`.
by_default <- function(table) {
  own <- "local"
  assign("made", 1)
  assign("made", 2, table)
  assign("far", 3, 1)
  list(
    get("own"), get("made", table), get("far", ".GlobalEnv"), get0("own"), get("a", list(a = 4)), made,
    exists("own"), exists("own", table, inherits = FALSE), exists("own", 1), eval(quote(own)),
    do.call("get", list("own")), identical(parent.env(new.env()), environment())
  )
}
str(by_default(new.env()))
as.environment.boxed <- function(x) x$contents
unbox <- function(box) get("inside", box)
print(unbox(structure(list(contents = list2env(list(inside = 5))), class = "boxed")))
passing_on <- function(where) get("pi", envir = where)
print(tryCatch(passing_on(), error = conditionMessage))

# A call passes over variables that are not functions, until one becomes one.
shadowed <- function(t, swap) {
  c <- 3
  inner <- function() c(c, length(t(1:2)))
  first <- inner()
  if (swap) c <- function(...) "own"
  list(first, inner())
}
str(list(shadowed(1, FALSE), shadowed("a", TRUE), shadowed(rev, FALSE)))

# Code that is evaluated again and again is compiled, and still finds each scope's own names.
formula <- quote(if (a > 1) return(a + b) else sum(a, b))
print(sum(sapply(1:400, function(i) eval(formula, list(a = i %% 3, b = i)))))
print(eval(formula, list(a = 0, b = 1, sum = function(...) "own")))
print(eval(formula, list(a = 2, b = 1, "+" = function(...) "rebound")))
