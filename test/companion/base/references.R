# Environments and functions keep their identity on both sides.
library(probe)
mine <- new.env()
mine$a <- 1
identical(pass(mine), mine)
identical(pass(globalenv()), globalenv())
set_field(mine, "b", 2)
set_field(mine, "a", 10)
mget(c("a", "b"), mine)
remember(mine)
mine$c <- 3
rm("a", envir = mine)
apply_to(function(env) sort(ls(env)), recall())
names_in_remembered()
set_in_remembered("later", TRUE)
mine$later

theirs <- new_counter()
theirs$bump()
theirs$bump()
theirs$count
theirs$count <- 10
theirs$bump()
sort(ls(theirs))
class(theirs)
identical(pass(theirs), theirs)
exists("nothing", theirs, inherits = FALSE)
local(doubled <- count * 2, theirs)
field_of(theirs, "doubled")
with(theirs, for (i in 1:100) count <- count + 1)
theirs$count
lockBinding("count", theirs)
tryCatch(theirs$bump(), error = conditionMessage)
rm("doubled", envir = theirs)
sort(names(mget(ls(theirs), theirs)))

postponed <- "not yet"
run(delayedAssign("postponed", { cat("forced\n"); "now" }, assign.env = globalenv()))
c(postponed, run(postponed))

makeActiveBinding("ticks", local({
  n <- 0
  function() n <<- n + 1
}), mine)
c(field_of(mine, "ticks"), field_of(mine, "ticks"))
lockEnvironment(mine)
inherits(try(set_field(mine, "more", 1), silent = TRUE), "try-error")

adder <- function(n) function(x, by = n) x + by
add2 <- structure(adder(2), label = "two")
identical(pass(add2), add2)
identical(pass(list(f = list(add2)))$f[[1]], add2)
describe_function(add2)
moved <- with_environment(add2, list2env(list(n = 5)))
moved(1)
identical(pass(mean), mean)
identical(apply_to(identical, sum, sum), TRUE)
apply_to(function(x, ...) list(sys.call(), match.call(), nargs(), missing(x)), 1, k = 2)

depth <- function(n) if (n == 0) 0 else 1 + apply_to(depth, n - 1)
depth(50)
deep <- function(n) if (n == 0) pass("bottom") else deep(n - 1)
deep(600)

# A nested assignment that has to ask for a variable half way through.
holder <- new.env()
holder$inner <- list2env(list(items = list(1)))
for (i in 2:3) evaluate_in_caller(bquote(holder$inner$items[[.(i)]] <- .(i)))
unlist(holder$inner$items)
exists("*tmp*")

# A package may add a variable to the environment of a pipe's stage, each time that it is called from there.
`%>%` <- magrittr::`%>%`
5 %>% {
  assign_in_caller("first", .)
  pass(1)
  assign_in_caller("second", first + 1)
  c(first, second)
}
