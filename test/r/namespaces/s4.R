.libPaths(file.path(Sys.getenv("FIXTURES"), "packages", "installed"))
library(shapes)
wheel <- Circle(radius = 2)
wheel
wheel * 2
area(wheel, digits = 4)
length(wheel)
is(wheel)
class(wheel)
isVirtualClass("Shape")
tryCatch(Circle(radius = -1), error = conditionMessage)

# The script extends the package's classes and generics.
Square <- setClass("Square", contains = "Shape", slots = c(side = "numeric"))
setMethod("area", "Square", function(shape, ...) shape@side^2)
Square(side = 3, label = "tile")

tally <- Tally$new(total = 0)
tally$add(wheel)$add(Square(side = 1))
tally$total
