`is.na<-` <- function(x, value) UseMethod("is.na<-")

`is.na<-.default` <- function(x, value) {
  x[value] <- NA
  x
}

`%||%` <- function(x, y) if (is.null(x)) y else x
