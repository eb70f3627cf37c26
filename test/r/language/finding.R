area <- function(shape, ...) UseMethod("area")
area.square <- function(shape, ...) shape$side^2
methods(area)
methods(class = "square")
c(isS3method("area.square"), isS3method("t.test"), isS3method(f = "area", class = "round"))
getAnywhere(area.square)
getAnywhere("unheard")
argsAnywhere("area")
sapply(list(list(a = 1)), `$`, "a")
unlist(expression(a, b + 1))
formals(area)$shape

trace(sd, quote(cat("n =", length(x), "\n")), print = FALSE)
stats::sd(1:3)
untrace(sd)
trace("area.square", exit = quote(print(returnValue())))
isS4(area.square)
area(structure(list(side = 2), class = "square"))
untrace("area.square")

table <- hashtab()
table[[list(1, "a")]] <- "pair"
sethash(table, quote(f(x)), "call")
c(table[[list(1, "a")]], gethash(table, quote(f(x))), gethash(table, 1, "none"))
print(remhash(table, list(1, "a")))
length(table)
formatOL(c("first", "second"), type = "I")

formals(area)$... <- NULL
formals(area)$... <- quote(expr = )
names(formals(area))
`first<-` <- function(x, value) replace(eval(substitute(x), parent.frame()), 1, value)
counts <- 1:3
first(counts) <- 0L
counts
describe <- function(x) UseMethod("describe")
describe.leaf <- function(x) NextMethod()
tryCatch(describe(structure(1, class = "leaf")), error = conditionMessage)
names(formals(socketConnection))[1:3]
