failure <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

for (x in list(1, "a", NULL)) print(x)
for (x in NULL) print("never")
for (i in 1:5) {
  if (i == 2) next
  if (i == 4) break
  print(i)
}
for (i in 1:3) tryCatch(if (i == 2) next else print(i), finally = cat("left\n"))
n <- 0
while (TRUE) if ((n <- n + 1) > 2) break
n
print(for (i in 1) i)
print(if (FALSE) 1)

failure(if (NA) 1)
failure(if (NULL) 1)
failure(if ("maybe") 1)
failure(if (c(TRUE, FALSE)) 1)
failure("a" && TRUE)
c(NA && FALSE, NA || TRUE, NA && TRUE, FALSE && stop("skipped"))

name <- function(x) switch(x, a = , b = "a or b", c = "c", "other")
sapply(c("a", "b", "c", "z"), name)
switch(2, "one", "two")
print(switch(4, "one"))
failure(switch(1:2, 1))

early <- function() {
  sapply(1:3, function(i) return(i))
  with(list(), return("block"))
  (function(x) x)(return("promise"))
  "end"
}
early()

tidy <- function() {
  on.exit(cat("second\n"))
  on.exit(cat("third", returnValue(), "\n"), add = TRUE)
  on.exit(cat("first\n"), add = TRUE, after = FALSE)
  "value"
}
tidy()
(function() {
  on.exit(return("replaced"))
  stop("lost")
}) |> (\(f) tryCatch(f(), error = function(e) "caught"))()
callCC(function(leave) for (i in 1:9) if (i == 3) leave(i))

quiet <- function() invisible(1)
quiet()
(quiet())
withVisible(quiet())$visible
withVisible(suppressWarnings(quiet()))$visible

endless <- function(n) endless(n + 1)
inherits(tryCatch(endless(1), error = identity), "stackOverflowError")

local({
  `+` <- function(a, b) "rebound"
  `if` <- function(...) "also rebound"
  print(1 + 2)
  print(if (TRUE) 1)
})
