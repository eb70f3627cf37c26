mode <- function(x) {
  type <- typeof(x)
  switch(type,
    integer = ,
    double = "numeric",
    closure = ,
    builtin = ,
    special = "function",
    symbol = "name",
    language = if (identical(.subset2(x, 1L), quote(`(`))) "(" else "call",
    type
  )
}

`mode<-` <- function(x, value) {
  if (storage.mode(x) == value) {
    return(x)
  }
  if (inherits(x, "factor")) {
    stop("invalid to change the storage mode of a factor")
  }
  convert <- get(paste0("as.", value), mode = "function", envir = parent.frame())
  converted <- convert(x)
  attributes(converted) <- attributes(x)
  attr(converted, "Csingle") <- if (value == "single") TRUE
  converted
}

storage.mode <- function(x) if (is.function(x)) "function" else typeof(x)
