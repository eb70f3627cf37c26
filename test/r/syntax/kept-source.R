options(keep.source = TRUE)
halve <- function(x)   {
  x / 2 # by two
}
halve
lineOfCall <- function() getSrcLocation(sys.call())
report <- function() {
  1
  lineOfCall()
}
report()
options(keep.source = FALSE)
twice <- function(x)   x * 2 # not kept
twice
