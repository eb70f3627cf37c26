argumentsOf <- function(...) {
  supplied <- match.call()
  supplied[[1]] <- NULL
  supplied
}
argumentsOf(a = 1, b + 2)
class(argumentsOf(1))
argumentsOf()
do.call(paste, as.list(argumentsOf("a", "b", sep = "-")))

nested <- quote(f(g(1)))
nested[[c(2, 1)]] <- NULL
class(nested[[2]])

bySubset <- quote(f(g, 1))
bySubset[1] <- NULL
bySubset
