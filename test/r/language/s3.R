failure <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

describe <- function(x, ...) UseMethod("describe")
describe.default <- function(x, prefix = "", ...) cat(prefix, "default\n")
describe.animal <- function(x, ...) {
  cat("animal\n")
  NextMethod(prefix = ">>")
}
describe.dog <- function(x, ...) {
  print(sys.call())
  NextMethod()
}
describe.integer <- function(x, ...) cat("integer\n")
describe.numeric <- function(x, ...) cat("numeric\n")
describe.matrix <- function(x, ...) {
  cat("matrix, then ")
  NextMethod()
}
rex <- structure(list(), class = c("dog", "animal"))
describe(rex)
describe(1L)
describe(1.5)
describe(matrix(1:4, 2))
describe(sum)
failure((function(x) UseMethod("nothing"))(1L))

Ops.metres <- function(e1, e2) {
  value <- NextMethod()
  if (.Generic %in% c("+", "-")) value else unclass(value)
}
Math.metres <- function(x, ...) paste(.Generic, "of metres")
Summary.metres <- function(..., na.rm) paste(.Generic, na.rm)
length.metres <- function(x) 99L
`[.metres` <- function(x, i) structure(NextMethod(), class = "metres")
`$.metres` <- function(x, name) name
print.metres <- function(x, ...) cat(unclass(x), "m\n")
m <- structure(c(1, 2), class = "metres")
m + 1
2 * m
m > 1
-m
sqrt(m)
max(m)
length(m)
m[2]
m$anything
list(m)

toString.dog <- function(x, ...) substitute(x)
toString(rex)
whose <- function(x) UseMethod("whose")
whose.dog <- function(x) identical(parent.frame(), globalenv())
whose(rex)
local({
  whose.cat <- function(x) "a local method"
  whose(structure(1, class = "cat"))
})
.S3method("whose", "bird", function(x) "a registered method")
whose(structure(1, class = "bird"))
getS3method("whose", "bird")(1)
