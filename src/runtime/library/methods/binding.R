# Binding two objects at a time, which is how cbind() and rbind() treat S4 instances that have methods.

cbind2 <- .genericObject(function(x, y, ...) standardGeneric("cbind2"), "cbind2", "methods")

rbind2 <- .genericObject(function(x, y, ...) standardGeneric("rbind2"), "rbind2", "methods")

.cbindDefault <- function(x, y, ...) .bindPlainly(cbind, x, y)

.rbindDefault <- function(x, y, ...) .bindPlainly(rbind, x, y)

# Without its class, an operand cannot lead back to the method that asked for the default.
.bindPlainly <- function(bind, x, y) {
  plain <- function(operand) if (isS4(operand) && is.atomic(operand)) getDataPart(operand) else operand
  bind(plain(x), if (!missing(y)) plain(y), deparse.level = 0L)
}

# The result in a list, or NULL if no method suits any neighbours.
.bindByMethods <- function(generic, objects) {
  classes <- vapply(objects, function(object) class(object)[[1L]], "")
  for (className in classes) .declineForeign(className)
  partners <- if (length(classes) == 1L) "missing" else classes[-1L]
  suits <- function(i) length(.rankedMethods(generic, c(classes[[i]], partners[[i]]))) > 0L
  if (!any(vapply(seq_along(partners), suits, NA))) return(NULL)
  bind <- get(generic)
  list(if (length(objects) == 1L) bind(objects[[1L]]) else Reduce(bind, objects, right = TRUE))
}
