dput(BOD)
dput(sum(iris$Petal.Width))
attributes(Titanic)$dimnames
state.x77[1:2, 1:3]
attr(AirPassengers, "tsp")
print(data(women, "state"))
ls()
local({
  data(list = "cars", package = "datasets", envir = environment())
  ls()
})
tryCatch(data(absent), warning = conditionMessage)
