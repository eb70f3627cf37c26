abort <- function(message = NULL, class = NULL, ..., call, body = NULL, footer = NULL, trace = NULL,
                  parent = NULL, use_cli_format = NULL, .internal = FALSE, .frame = caller_env(),
                  .subclass = NULL, .inherit = TRUE, .file = NULL, .trace_bottom = NULL) {
  # With no backtrace, `.trace_bottom` has nothing to cut.
  .refuseFormats("abort", use_cli_format, .inherit, parent)
  .refuseGiven("abort", .file = !is.null(.file))
  if (missing(call)) call <- if (is_condition(parent) && .isHandler(.frame)) parent.env(.frame) else .frame
  if (is.null(message) && is.null(class %||% .subclass)) {
    abort("Either `message` or `class` must be supplied.", call = environment())
  }
  if (.internal) {
    footer <- c(footer, i = "This is an internal error, please report it to the package authors.")
  }
  .raise(error_cnd(
    class %||% .subclass, ...,
    message = .joinBullets(c(message, body, footer)),
    call = error_call(call),
    trace = trace,
    parent = if (!identical(parent, NA)) parent
  ))
}

.refuseFormats <- function(name, useCli, inherit = TRUE, parent = NULL) {
  .refuseGiven(name, use_cli_format = isTRUE(useCli), .inherit = !inherit && is_condition(parent))
}

# R calls a handler by no name of its own. An error that it passes on is blamed on where it was written.
.isHandler <- function(frame) {
  call <- frame_call(frame)
  is.call(call) && !is_call_simple(call) || identical(call, quote(h(simpleError(msg, call))))
}

.abortIn <- function(message, call) abort(message, call = if (is.call(call)) call)

warn <- function(message = NULL, class = NULL, ..., body = NULL, footer = NULL, parent = NULL,
                 .frequency = c("always", "regularly", "once"), .frequency_id = NULL, .subclass = NULL,
                 use_cli_format = NULL, .inherit = TRUE) {
  .refuseFormats("warn", use_cli_format, .inherit, parent)
  frequency <- match.arg(.frequency)
  if (!.isDue(frequency, .frequency_id, "warning")) return(invisible())
  text <- .joinBullets(c(message, body, footer))
  footer <- .frequencyNote(frequency, "warning")
  warning(warning_cnd(class %||% .subclass, ..., message = text, footer = footer, !!!.cause(parent)))
}

inform <- function(message = NULL, class = NULL, ..., body = NULL, footer = NULL, parent = NULL, .file = NULL,
                   .frequency = c("always", "regularly", "once"), .frequency_id = NULL, .subclass = NULL,
                   use_cli_format = NULL, .inherit = TRUE) {
  .refuseFormats("inform", use_cli_format, .inherit, parent)
  frequency <- match.arg(.frequency)
  if (!.isDue(frequency, .frequency_id, "message")) return(invisible())
  text <- .joinBullets(c(message, body, footer))
  footer <- .frequencyNote(frequency, "message")
  cnd <- message_cnd(class %||% .subclass, ..., message = text, footer = footer, !!!.cause(parent))
  .signalMessage(cnd, .file)
}

.cause <- function(parent) if (is_condition(parent)) list(parent = parent)

.signalMessage <- function(cnd, file = NULL) {
  withRestarts(muffleMessage = function() NULL, {
    signalCondition(cnd)
    cat(conditionMessage(cnd), "\n", sep = "", file = file %||% stderr())
  })
  invisible()
}

signal <- function(message = "", class, ..., .subclass = NULL) {
  cnd_signal(cnd(.subclass %||% class, ..., message = .joinBullets(message)))
}

cnd_signal <- function(cnd, ...) {
  check_dots_empty0(...)
  switch(cnd_type(cnd),
    error = .raise(cnd),
    warning = warning(cnd),
    message = message(cnd),
    withRestarts(signalCondition(cnd), rlang_muffle = function() NULL)
  )
  invisible()
}

# The warnings and messages of limited frequency that this session has shown.
.shown <- new.env()

.isDue <- function(frequency, id, kind, call = parent.frame()) {
  verbosity <- getOption(sprintf("rlib_%s_verbosity", kind), "default")
  if (verbosity != "default" || frequency == "always") return(verbosity != "quiet")
  if (is.null(id)) abort("`.frequency_id` must be supplied with `.frequency`.", call = call)
  last <- .shown[[paste(kind, id)]]
  hours <- if (frequency == "once") Inf else 8
  if (!is.null(last) && difftime(Sys.time(), last, units = "hours") < hours) return(FALSE)
  assign(paste(kind, id), Sys.time(), .shown)
  TRUE
}

.frequencyNote <- function(frequency, kind) {
  period <- switch(frequency, once = "per session", regularly = "every 8 hours")
  sprintf("This %s is displayed once %s.", kind, period)
}

reset_warning_verbosity <- function(id) invisible(env_unbind(.shown, paste("warning", id)))

reset_message_verbosity <- function(id) invisible(env_unbind(.shown, paste("message", id)))

error_call <- function(call) {
  while (is.environment(call)) {
    override <- get0(".__error_call__.", call, inherits = FALSE, ifnotfound = NA)
    if (identical(override, NA)) return(.genericCall(call))
    call <- if (identical(override, "caller")) eval_bare(quote(parent.frame()), call) else override
  }
  if (is.call(call)) call else NULL
}

local_error_call <- function(call, frame = caller_env()) {
  assign(".__error_call__.", call, frame)
  invisible()
}
