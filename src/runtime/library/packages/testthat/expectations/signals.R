# An expectation is a condition, which the test around it records. Outside a test, a failure is an error.

expectation <- function(type, message, srcref = NULL, trace = NULL) {
  exp_signal(new_expectation(type, message, srcref = srcref, trace = trace))
}

new_expectation <- function(type, message, ..., srcref = NULL, trace = NULL, .subclass = NULL) {
  type <- match.arg(type, c("success", "failure", "error", "skip", "warning"))
  isBroken <- type %in% c("failure", "error")
  classes <- c(.subclass, paste0("expectation_", type), "expectation", if (isBroken) "error", "condition")
  structure(list(message = message, srcref = srcref, trace = trace, ...), class = classes)
}

exp_signal <- function(exp) {
  withRestarts(
    if (inherits(exp, "error")) stop(exp) else signalCondition(exp),
    continue_test = function(e) NULL
  )
  invisible(exp)
}

is.expectation <- function(x) inherits(x, "expectation")

.typeOf <- function(exp) sub("expectation_", "", grep("^expectation_", class(exp), value = TRUE)[[1L]])

expect <- function(ok, failure_message, info = NULL, srcref = NULL, trace = NULL, trace_env = caller_env()) {
  if (ok) return(expectation("success", "success", srcref, trace))
  message <- paste(c(failure_message, info), collapse = "\n")
  exp_signal(new_expectation("failure", message, srcref = srcref, trace = trace, env = trace_env))
}

fail <- function(message = "Failure has been forced", info = NULL, trace_env = caller_env()) {
  expect(FALSE, message, info, trace_env = trace_env)
}

succeed <- function(message = "Success has been forced", info = NULL) {
  expectation("success", paste(c(message, info), collapse = "\n"))
}

# What every expectation of ours ends with. `text` is worked out only for a failure.
.verdict <- function(actual, ok, text, info = NULL, env = parent.frame()) {
  expect(ok, text, info, trace_env = env)
  invisible(actual$val)
}

.writtenCode <- function(quo, arg) {
  if (!quo_is_missing(quo)) return(quo_get_expr(quo))
  stop(sprintf("argument `%s` is missing, with no default.", arg), call. = FALSE)
}

# A backtrace counts the frame of eval_bare() right below this one.
quasi_label <- function(quo, label = NULL, arg = "quo") {
  expr <- .writtenCode(quo, arg)
  list(val = eval_bare(expr, quo_get_env(quo)), lab = label %||% .labelOf(expr))
}

.labelOf <- function(expr) {
  if (is.name(expr)) return(paste0("`", as.character(expr), "`"))
  lines <- deparse(expr)
  if (length(lines) == 1L) return(lines)
  if (!is.call(expr)) return(paste0(lines[[1L]], "..."))
  if (is_call(expr, "function")) expr[[3L]] <- quote(...) else expr <- call2(expr[[1L]], quote(...))
  gsub(" +", " ", paste(deparse(expr), collapse = " "))
}

# Where the code is run for its effects, a call is labelled in backticks too.
.codeLabel <- function(quo, label = NULL) {
  expr <- quo_get_expr(quo)
  label %||% if (is.call(expr)) paste0("`", .labelOf(expr), "`") else .labelOf(expr)
}

.run <- function(quo) eval_bare(quo_get_expr(quo), quo_get_env(quo))

expect_success <- function(expr) {
  exp <- capture_expectation(expr)
  if (is.null(exp)) return(fail("no expectation used."))
  .verdict(NULL, .typeOf(exp) == "success", paste0("Expectation did not succeed:\n", exp$message))
}

expect_failure <- function(expr, message = NULL, ...) {
  caught <- capture_expectation(expr)
  invisible(switch(if (is.null(caught)) "none" else .typeOf(caught),
    none = fail("No expectation used"),
    failure = .expectWording(caught, message, ...),
    fail("Expectation did not fail")
  ))
}

.expectWording <- function(exp, message, ...) {
  if (is.null(message)) succeed() else expect_match(exp$message, message, ...)
  NULL
}
