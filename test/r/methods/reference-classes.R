fails <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))
Account <- setRefClass("Account", fields = list(owner = "character", balance = "numeric", extra = "ANY"),
  methods = list(
    deposit = function(x) {
      "Adds to the balance"
      balance <<- balance + x
      invisible(.self)
    },
    spoil = function() balance <<- "none",
    describe = function() cat(owner, balance, "\n")
  )
)
Account
a <- Account$new(owner = "Ann", balance = 1)
a
a$deposit(2)$deposit(3)
b <- a$copy()
b$balance <- 0
c(a$balance, b$field("balance"))
fails(a$balance <- "x")
fails(a$spoil())
fails(a$nothing)
fails(a$nothing <- 1)
fails(Account(nothing = 1))
fails(a$field("nothing"))
Savings <- setRefClass("Savings", contains = "Account", fields = list(rate = "numeric", twice = function(v) 2 * balance),
  methods = list(
    initialize = function(..., rate = 0.1) {
      callSuper(..., rate = rate)
    },
    describe = function() {
      cat("savings: ")
      callSuper()
    }
  )
)
Savings$methods(show = function() cat("<Savings", owner, ">\n"))
s <- Savings(owner = "Bo", balance = 4)
s$describe()
s
print(s)
s$twice
class(s)
is(s)
Savings$className
Account$fields()
Savings$fields()
Node <- setRefClass("Node", fields = c("value", "rest"))
Node()
class(Node()$value)
Node()$value
Node
Link <- setRefClass("Link", fields = list(to = "Account", id = "numeric"))
class(Link()$to)
Link$lock("id")
Link$accessors("id")
link <- Link(id = 1)
link$getId()
fails(link$setId(2))
fails(link$id <- 2)
Link$lock()
setRefClass("Empty")
setRefClass("Empty")$new()
Abstract <- setRefClass("Abstract", contains = "VIRTUAL")
fails(Abstract$new())
ls(Node())
