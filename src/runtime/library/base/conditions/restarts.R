# A restart is specified by its handler, by its description, or by a list of its fields.
.makeRestart <- function(name, specification) {
  restart <- list(
    name = name,
    exit = NULL,
    handler = function(...) NULL,
    description = "",
    test = function(c) TRUE,
    interactive = NULL
  )
  if (is.function(specification)) {
    restart$handler <- specification
  } else if (is.character(specification)) {
    restart$description <- specification
  } else if (is.list(specification)) {
    restart[names(specification)] <- specification
  } else {
    stop("not a valid restart specification")
  }
  structure(restart, class = "restart")
}

isRestart <- function(x) inherits(x, "restart")

restartDescription <- function(r) r$description

restartFormals <- function(r) formals(r$handler)

print.restart <- function(x, ...) {
  cat("<restart:", x[[1L]], ">\n")
  invisible(x)
}

tryInvokeRestart <- function(r, ...) {
  if (!isRestart(r)) r <- findRestart(r)
  if (is.null(r)) invisible(NULL) else invokeRestart(r, ...)
}
