# A package sees the caller's code and frames, and forces an argument once or not at all.
library(probe)
noisy <- function(value) {
  cat("forced\n")
  value
}
code_of(a + b(1))
twice(noisy(2))
ignore(noisy(stop("never")))
call_as_written(1 + 2, b = "x", noisy(3))
matched(1, z = 3, 4)
is_missing()
forward <- function(x) is_missing(x)
c(forward(), forward(1))

pass_on <- function(...) dots_code(first, ..., last = 2)
pass_on(a + b, name = noisy(1))
count_dots(1, , 3)

outer_function <- function(size) inner_function(size * 2)
inner_function <- function(n, scale = 3) caller_facts()
outer_function(1 + 1)
caller_facts()$call

local_variable <- function() {
  kept <- 1
  assign_in_caller("kept", 2)
  assign_in_caller("fresh", 3)
  remove_in_caller("kept")
  mget(ls())
}
local_variable()

substituted <- function(x) code_in_caller(x)
substituted(p + q)
evaluate_in_caller(quote(made_here <- noisy(5) + 1))
made_here

leaves <- function() {
  on.exit(cat("own\n"))
  defer(cat("first\n"), after = FALSE)
  defer(cat("last\n"))
  cat("body\n")
}
leaves()

returns_early <- function() {
  twice(return("from the argument"))
  "not reached"
}
returns_early()
returned_from <- function() {
  return_from_caller("from the package")
  "not reached"
}
returned_from()
for (i in 1:3) twice(if (i == 2) break else print(i))

withVisible(quietly(1))
withVisible(pass(invisible(1)))$visible
withVisible(apply_to(function(x) invisible(x), 1))$visible
formals(matched)
environmentName(environment(matched))

lazy <- keep_promise(noisy("late"))
cat("made\n")
lazy()
lazy()

# An argument keeps its code after it has been forced, however large it is.
described <- function(long) {
  force(long)
  list(code_in_caller(long), run(length(long)), evaluate_in_caller(quote(long <- 1)), code_in_caller(long))
}
str(described(seq_len(5000) + 1))
