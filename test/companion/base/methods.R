# Methods are found on either side, whoever calls the generic.
library(probe)
price <- money(c(1.5, 20))
price
format(price[2])
price + price
price / 7
-price
data.frame(price)
print.discounted <- function(x, ...) {
  cat("discounted: ")
  NextMethod()
}
sale <- structure(price, class = c("discounted", class(price)))
sale
print_it(sale)
describe.parcel <- function(x, ...) paste("a parcel, or", NextMethod())
describe(structure(1, class = c("parcel", "money")))
registerS3method("format", "secret", function(x, ...) "***")
format_it(structure(1, class = "secret"))
Ops.loud <- function(e1, e2) {
  cat("operator", .Generic, "\n")
  NextMethod()
}
loud <- structure(2, class = c("loud", "money"))
loud * 2
run(loud * 3)

square <- new("Square", side = 2)
square
area(square)
c(is(square, "Shape"), isVirtualClass("Shape"), isGeneric("area"))
square@side <- 3
tryCatch(square@side <- "wide", error = function(e) "refused")
square + square
length(square)
as(square, "numeric")
slotNames(square)

setClass("Tile", contains = "Square", representation(colour = "character"))
setMethod("area", "Tile", function(shape) {
  cat("a", shape@colour, "tile\n")
  callNextMethod()
})
area(new("Tile", side = 4, colour = "red"))

setGeneric("corners", function(shape) standardGeneric("corners"))
setMethod("corners", "Shape", function(shape) 4)
corners(square)

Circle <- setClass("Circle", representation(radius = "numeric"))
setMethod("show", "Circle", function(object) cat("<circle>\n"))
setMethod("length", "Circle", function(x) 0L)
setMethod("area", "Circle", function(shape) pi * shape@radius^2)
area(Circle(radius = 1))
print_it(Circle(radius = 1))
apply_to(length, Circle(radius = 1))

Account <- setRefClass("Account", fields = list(balance = "numeric"), methods = list(
  deposit = function(amount) balance <<- balance + amount
))
account <- Account$new(balance = 1)
run(account$deposit(2))
account$balance
