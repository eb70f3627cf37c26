.newCondition <- function(classes, message, call) {
  condition <- list(message = message, call = call)
  class(condition) <- c(classes, "condition")
  condition
}

simpleCondition <- function(message, call = NULL) {
  .newCondition("simpleCondition", message, call)
}

simpleError <- function(message, call = NULL) {
  .newCondition(c("simpleError", "error"), as.character(message), call)
}

simpleWarning <- function(message, call = NULL) {
  .newCondition(c("simpleWarning", "warning"), as.character(message), call)
}

simpleMessage <- function(message, call = NULL) {
  .newCondition(c("simpleMessage", "message"), message, call)
}

.customCondition <- function(kind, class, message, fields, call) {
  `class<-`(c(list(message = as.character(message)), fields, list(call = call)), c(class, kind, "condition"))
}

errorCondition <- function(message, ..., class = character(), call = NULL) {
  .customCondition("error", class, message, list(...), call)
}

warningCondition <- function(message, ..., class = character(), call = NULL) {
  .customCondition("warning", class, message, list(...), call)
}

conditionMessage <- function(c) UseMethod("conditionMessage")

conditionMessage.condition <- function(c) c$message

conditionCall <- function(c) UseMethod("conditionCall")

conditionCall.condition <- function(c) c$call

# "label in call: message", or "label: message" for a condition with no call.
.describeCondition <- function(label, x, nlines = 1L) {
  call <- conditionCall(x)
  place <- if (!is.null(call)) paste0(" in ", paste(deparse(call, nlines = nlines), collapse = ""))
  paste0(label, place, ": ", conditionMessage(x))
}

print.condition <- function(x, ...) {
  cat("<", .describeCondition(class(x)[1L], x, -1L), ">\n", sep = "")
  invisible(x)
}

as.character.condition <- function(x, ...) paste0(.describeCondition(class(x)[1L], x), "\n")

as.character.error <- function(x, ...) paste0(.describeCondition("Error", x), "\n")

messageCondition <- function(message, ..., class = character(), call = NULL) {
  condition <- list(message = as.character(message), ..., call = call)
  structure(condition, class = c(class, "message", "condition"))
}
