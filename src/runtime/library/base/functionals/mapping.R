# Programs see these calls through sys.call(), substitute() and error messages, so each is spelt
# as GNU R shows it.

.namedAfterText <- function(results, X) {
  if (is.null(names(results))) `names<-`(results, X) else results
}

sapply <- function(X, FUN, ..., simplify = TRUE, USE.NAMES = TRUE) {
  FUN <- match.fun(FUN)
  results <- lapply(X = X, FUN = FUN, ...)
  .simplifyAsAsked(if (is.character(X) && USE.NAMES) .namedAfterText(results, X) else results, simplify)
}

Map <- function(f, ...) {
  f <- match.fun(f)
  mapply(FUN = f, ..., SIMPLIFY = FALSE)
}

replicate <- function(n, expr, simplify = "array") {
  trial <- .trialFunction(substitute(expr), parent.frame())
  sapply(integer(n), trial, simplify = simplify)
}

rapply <- function(object, f, classes = "ANY", deflt = NULL,
                   how = c("unlist", "replace", "list"), ...) {
  how <- match.arg(how)
  if (!is.list(object) && !is.expression(object)) stop("'object' must be a list or expression")
  f <- match.fun(f)
  visit <- function(X) {
    if (typeof(X) == "list" || is.expression(X)) {
      visited <- lapply(unclass(X), visit)
      if (how != "replace") {
        return(visited)
      }
      if (is.expression(X)) visited <- as.expression(visited)
      attributes(visited) <- attributes(X)
      visited
    } else if (identical(classes, "ANY") || any(class(X) %in% classes)) {
      f(X, ...)
    } else if (how == "replace") {
      X
    } else {
      deflt
    }
  }
  results <- visit(object)
  if (how == "unlist") unlist(results) else results
}
