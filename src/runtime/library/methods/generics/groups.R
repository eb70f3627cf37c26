# The group generics, which exist to hold methods for their members.

.groupGeneric <- function(name, arguments) {
  refusal <- paste("function", sQuote(name), "is a group generic; do not call it directly")
  .genericObject(as.function(c(arguments, call("stop", refusal))), name, "base")
}

Arith <- .groupGeneric("Arith", alist(e1 = , e2 = ))

Compare <- .groupGeneric("Compare", alist(e1 = , e2 = ))

Logic <- .groupGeneric("Logic", alist(e1 = , e2 = ))

Ops <- .groupGeneric("Ops", alist(e1 = , e2 = ))

Math <- .groupGeneric("Math", alist(x = ))

Math2 <- .groupGeneric("Math2", alist(x = , digits = ))

Summary <- .groupGeneric("Summary", alist(x = , ... = , na.rm = FALSE))

Complex <- .groupGeneric("Complex", alist(z = ))

getGroup <- function(fdef, recursive = FALSE) {
  groups <- c("Arith", "Compare", "Logic", "Ops", "Math", "Math2", "Summary", "Complex")
  own <- Filter(function(group) .genericName(fdef) %in% .groupMembers(group), groups)
  c(as.list(own), if (recursive && length(own) > 0L) getGroup(own, recursive))
}
