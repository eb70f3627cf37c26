nameOfClass <- function(x) UseMethod("nameOfClass")

nameOfClass.default <- function(x) attr(x, "className", exact = TRUE)

isa <- function(x, what) {
  if (isS4(x)) methods::is(x, what) else all(class(x) %in% what)
}

data.class <- function(x) {
  if (is.object(x)) {
    oldClass(x)[1L]
  } else if (is.matrix(x)) {
    "matrix"
  } else if (is.array(x)) {
    "array"
  } else {
    mode(x)
  }
}
