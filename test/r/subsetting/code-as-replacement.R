code <- quote(f(a, b))
code[1] <- call("g")
code
code[2:3] <- quote(u(v))
code
names(code)[2] <- "first"
code
names(code)

formulas <- list()
withCallingHandlers(formulas["model"] <- y ~ x, warning = function(w) {
  writeLines(conditionMessage(w))
  invokeRestart("muffleWarning")
})
formulas

items <- list(1, 2)
suppressWarnings(items[1] <- quote(x))
items

pairs <- pairlist(1, 2)
names(pairs)[2] <- "k"
names(pairs)

steps <- expression(a = 1)
steps$a <- quote(x)
class(steps)
steps$b <- 2
class(steps)
tryCatch(items[1] <- new.env(), error = conditionMessage)
