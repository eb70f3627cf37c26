tsp <- function(x) attr(x, "tsp", exact = TRUE)

`tsp<-` <- function(x, value) {
  attr(x, "tsp") <- value
  if (is.null(value)) {
    oldClass(x) <- setdiff(oldClass(x), c("ts", "mts"))
  }
  x
}
