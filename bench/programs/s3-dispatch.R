area <- function(shape, ...) UseMethod("area")
area.circle <- function(shape, ...) pi * shape$radius^2
area.rectangle <- function(shape, ...) shape$width * shape$height
area.square <- function(shape, ...) NextMethod() + 0

circle <- function(radius) structure(list(radius = radius), class = c("circle", "shape"))
square <- function(side) {
  structure(list(width = side, height = side), class = c("square", "rectangle", "shape"))
}

money <- function(amount) structure(list(amount = amount), class = "money")
`+.money` <- function(e1, e2) money(e1$amount + e2$amount)

shapes <- lapply(1:1000, function(i) if (i %% 2 == 0) circle(i) else square(i))
total <- 0
for (round in 1:300) for (shape in shapes) total <- total + area(shape)
print(total)

wallet <- money(0)
for (i in 1:100000) wallet <- wallet + money(i)
print(wallet$amount)
