# An internal generic makes the value of its method visible, where UseMethod() leaves it as it is.
for (generic in c("[", "[[", "$", "[<-", "length", "c", "unlist", "cbind", "seq", "Ops", "Math", "Summary")) {
  assign(paste0(generic, ".hushed"), function(...) invisible("method"))
}
h <- structure(4, class = "hushed")
calls <- expression(h[1], h[[1]], h$a, `[<-`(h, 1, 2), length(h), c(h), unlist(h), cbind(h), -h, 1 < h, log(h), max(h), seq(h))
for (call in calls) cat(deparse(call), withVisible(eval(call))$visible, "\n")
h[1] <- 3

setClass("Hushed", representation(n = "numeric"))
setMethod("length", "Hushed", function(x) invisible(7L))
setMethod("Arith", c("Hushed", "ANY"), function(e1, e2) invisible(8))
length(new("Hushed"))
new("Hushed") * 2
