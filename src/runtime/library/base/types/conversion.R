as.numeric <- as.double

as.name <- as.symbol

is.name <- is.symbol

as.single <- function(x, ...) UseMethod("as.single")

as.single.default <- function(x, ...) structure(as.double(x), Csingle = TRUE)

single <- function(length = 0L) as.single(double(length))

as.null <- function(x, ...) UseMethod("as.null")

as.null.default <- function(x, ...) NULL

as.list <- function(x, ...) UseMethod("as.list")

as.list.function <- function(x, ...) c(formals(x), list(body(x)))

as.expression <- function(x, ...) UseMethod("as.expression")

as.expression.default <- function(x, ...) as.vector(x, "expression")
