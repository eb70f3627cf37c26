grab <- function(...) get("...")
dots <- grab(1, b = stop("never forced"))
dots
c(typeof(dots), class(dots), mode(dots))
length(dots)
names(dots)

allArguments <- function(a, b = 2, ...) mget(names(formals()), sys.frame(sys.nframe()))
allArguments(1, 2, 3)
(function(...) as.list(environment(), all.names = TRUE))(1)

borrow <- function() {
  assign("...", parent.frame()$...)
  eval(quote(list(...)))
}
(function(...) borrow())(x = 1, 2)

eval(quote(sum(...)), list(... = grab(1, 2, 3)))
eval(quote(sum(...)), list2env(list(... = grab(4, 5))))
copy <- new.env()
copy$... <- grab(6, 7)
evalq(sum(...), copy)

str(dots)
all.equal(grab(1, 2), grab(1, 2))
tryCatch(grab(), error = conditionMessage)
