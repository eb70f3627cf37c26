# A function that a package calls very often moves to the companion, and nobody can tell.
library(probe)

calls <- 0
seen <- new.env()
weight <- function(i, scale = 2) {
  calls <<- calls + 1
  seen[[as.character(i %% 3)]] <- i
  if (i == 180) warning("halfway")
  if (i %% 100 == 0) cat("at", i, "\n")
  helper(i) * scale + runif(1)
}
helper <- function(i) if (i %% 2 == 0) i else -i

set.seed(1)
values <- withCallingHandlers(
  apply_to(function(f) run(vapply(1:360, f, 0)), weight),
  warning = function(w) {
    cat("warned after", calls, "calls, in", deparse(conditionCall(w)), "\n")
    invokeRestart("muffleWarning")
  }
)
print(c(sum(values), calls, runif(1)))
print(mget(c("0", "1", "2"), seen))

adders <- run(lapply(1:150, function(i) local({ force(i); function(x) x + i })))
make <- function(i) {
  force(i)
  function(x) x + i
}
made <- run(lapply(1:150, make))
print(c(adders[[150]](1), made[[1]](1), made[[150]](1), environment(made[[150]])$i))

filled <- numeric(200)
fill <- function(i) filled[i] <<- i
invisible(run(lapply(1:200, fill)))
print(sum(filled))

refuse <- function(i) if (i < 170) i else stop("too large: ", i)
print(tryCatch(run(lapply(1:200, refuse)), error = identity))

# What only rscope can use keeps a function there.
Tally <- setRefClass("Tally", fields = list(n = "numeric"), methods = list(doubled = function() 2 * n))
doubled <- function(i) Tally$new(n = i)$doubled()
print(run(sum(vapply(1:120, doubled, 0))))
table <- utils::hashtab()
store <- function(i) utils::sethash(table, i, i)
invisible(run(lapply(1:120, store)))
print(utils::numhash(table))
