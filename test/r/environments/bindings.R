failure <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

e <- new.env()
for (name in c("pear", "apple", "fig", ".hidden", letters, LETTERS)) assign(name, 1, envir = e)
ls(e)[1:6]
names(as.list(e))
ls(e, all.names = TRUE, sorted = FALSE)
(function(b, a) {
  z <- 1
  y <- 2
  names(as.list(environment()))
})(1, 2)
names(as.list(list2env(list(a = 1, b = 2, c = 3))))

rm(list = c(letters, LETTERS), envir = e)
rm(fig, envir = e)
mget(c("pear", "fig"), e, ifnotfound = list(0))
c(exists("sum", e), exists("sum", e, inherits = FALSE), exists("pear", e, mode = "function"))
get0("fig", e, ifnotfound = "none")
failure(get("fig", e))
failure(get("pear", e, mode = "function"))

lockBinding("pear", e)
failure(e$pear <- 2)
e$apple <- c(1, 2)
e$apple[1] <- 5
lockEnvironment(e, bindings = TRUE)
failure(e$apple[2] <- 6)
failure(rm("apple", envir = e))
e$apple

makeActiveBinding("live", function(value) if (missing(value)) "read" else cat("set", value, "\n"), environment())
live
live <- 3
delayedAssign("later", {
  cat("forced\n")
  1
})
exists("later")
later + later

attach(list(visitor = "hello"), name = "guest")
search()[1:2]
visitor
detach("guest")
exists("visitor")
environmentName(parent.env(globalenv()))
environmentName(environment(paste))
environmentName(topenv())
(function() {
  wanted <- "from the caller"
  (function() dynGet("wanted"))()
})()

# The order of a table that has grown several times.
grown <- new.env()
for (i in 1:100) assign(paste0("k", i), i, envir = grown)
unlist(as.list(grown), use.names = FALSE)
