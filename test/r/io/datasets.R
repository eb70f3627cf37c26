dput(BOD)
dput(lapply(iris[1:4], sum))
attributes(Titanic)$dimnames
state.x77[1:2, 1:3]
tsp(AirPassengers)
print(data(women, "state"))
ls()
local({
  data(list = "cars", package = "datasets", envir = environment())
  ls()
})
tryCatch(data(absent), warning = conditionMessage)
