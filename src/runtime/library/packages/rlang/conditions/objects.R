.newCondition <- function(classes, ...) {
  fields <- list2(...)
  if (!is_named(fields)) abort("Conditions must have named data fields", call = NULL)
  if (!is.character(fields$message)) abort("Condition message must be a character vector", call = NULL)
  `class<-`(fields, c(classes, "condition"))
}

cnd <- function(class, ..., message = "", call = NULL, use_cli_format = NULL) {
  .refuseFormats("cnd", use_cli_format)
  .newCondition(class, message = message, ..., call = call)
}

error_cnd <- function(class = NULL, ..., message = "", call = NULL, trace = NULL, parent = NULL,
                      use_cli_format = NULL) {
  .refuseFormats("error_cnd", use_cli_format)
  if (!is.null(parent) && !is_condition(parent)) {
    abort(sprintf("`parent` must be a condition object, not %s.", .describe(parent)))
  }
  classes <- c(class, "rlang_error", "error")
  .newCondition(classes, message = message, trace = trace, parent = parent, ..., call = error_call(call))
}

warning_cnd <- function(class = NULL, ..., message = "", call = NULL, use_cli_format = NULL) {
  .refuseFormats("warning_cnd", use_cli_format)
  .newCondition(c(class, "rlang_warning", "warning"), message = message, call = call, ...)
}

message_cnd <- function(class = NULL, ..., message = "", call = NULL, use_cli_format = NULL) {
  .refuseFormats("message_cnd", use_cli_format)
  .newCondition(c(class, "rlang_message", "message"), message = message, call = call, ...)
}

is_condition <- function(x) inherits(x, "condition")

is_error <- function(x) inherits(x, "error")

is_warning <- function(x) inherits(x, "warning")

is_message <- function(x) inherits(x, "message")

cnd_type <- function(cnd) {
  if (!is_condition(cnd)) abort("`cnd` is not a condition object")
  c(intersect(class(cnd), c("error", "warning", "message", "interrupt")), "condition")[[1L]]
}

cnd_inherits <- function(cnd, class) {
  is_condition(cnd) && (inherits(cnd, class) || cnd_inherits(cnd[["parent"]], class))
}
