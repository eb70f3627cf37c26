# Functions that R calls after each top-level expression.

.tasks <- list2env(list(callbacks = list()))

addTaskCallback <- function(f, data = NULL, name = character()) {
  if (!is.function(f)) stop("handler must be a function")
  extra <- if (!missing(data)) list(data)
  position <- length(.tasks$callbacks) + 1L
  label <- as.character(if (length(name) > 0L) name else position)
  callback <- list(fn = f, extra = extra, identity = environment())
  .tasks$callbacks <- c(.tasks$callbacks, structure(list(callback), names = label))
  .startTaskCallbacks()
  structure(position, names = label)
}

getTaskCallbackNames <- function() as.character(names(.tasks$callbacks))

removeTaskCallback <- function(id) {
  position <- if (is.character(id)) match(id[1L], getTaskCallbackNames()) else id[1L]
  isFound <- unname(position %in% seq_along(.tasks$callbacks))
  if (isFound) .tasks$callbacks[[position]] <- NULL
  isFound
}

# A callback stays for as long as it returns TRUE.
.runTaskCallbacks <- function(expr, value, visible) {
  for (callback in .tasks$callbacks) {
    args <- c(list(expr, value, TRUE, visible), callback$extra)
    if (isTRUE(try(do.call(callback$fn, args, quote = TRUE)))) next
    .tasks$callbacks <- Filter(function(other) !identical(other, callback), .tasks$callbacks)
  }
}
