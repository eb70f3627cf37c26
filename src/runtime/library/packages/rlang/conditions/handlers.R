catch_cnd <- function(expr, classes = "condition") {
  handlers <- rep_named(classes, list(identity))
  inject(tryCatch(!!!handlers, {
    force(expr)
    NULL
  }))
}

# A handler runs where the condition is signalled, and declines by returning `zap()`.
try_fetch <- function(expr, ...) {
  frame <- environment()
  handlers <- lapply(list2(...), function(handler) {
    function(cnd) {
      value <- exec(handler, cnd)
      if (!is_zap(value)) return_from(frame, value)
    }
  })
  inject(withCallingHandlers(expr, !!!handlers))
}

cnd_muffle <- function(cnd) {
  name <- switch(cnd_type(cnd), message = "muffleMessage", warning = "muffleWarning", "rlang_muffle")
  restart <- findRestart(name)
  if (!is.null(restart)) invokeRestart(restart)
  FALSE
}

calling <- function(handler) structure(as_function(handler), class = c("rlang_handler_calling", "function"))

exiting <- function(handler) as_function(handler)

with_handlers <- function(.expr, ...) {
  handlers <- lapply(list2(...), as_function)
  isCalling <- vapply(handlers, inherits, NA, "rlang_handler_calling")
  inject(tryCatch(withCallingHandlers(.expr, !!!handlers[isCalling]), !!!handlers[!isCalling]))
}
