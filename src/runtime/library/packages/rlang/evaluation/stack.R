# Calling functions, and asking about those that are running.

exec <- function(.fn, ..., .env = caller_env()) {
  args <- lapply(list2(...), function(arg) if (is_symbolic(arg)) as.call(list(quote, arg)) else arg)
  eval_bare(as.call(c(list(if (is_string(.fn)) as.symbol(.fn) else .fn), args)), .env)
}

invoke <- function(.fn, .args = list(), ..., .env = caller_env(), .bury = NULL) {
  .refuseGiven("invoke", .bury = !is.null(.bury))
  do.call(.fn, c(as.list(.args), list(...)), quote = TRUE, envir = .env)
}

current_env <- function() parent.frame()

caller_env <- function(n = 1) parent.frame(n + 1)

current_call <- function() frame_call(parent.frame())

caller_call <- function(n = 1) frame_call(parent.frame(n + 1))

current_fn <- function() frame_fn(parent.frame())

caller_fn <- function(n = 1) frame_fn(parent.frame(n + 1))

caller_arg <- function(arg) as_label(eval_bare(call("substitute", substitute(arg)), parent.frame()))

with_env <- function(env, expr) eval_bare(substitute(expr), as_environment(env, parent.frame()))

locally <- function(expr) eval_bare(substitute(expr), new.env(parent = parent.frame()))

missing_arg <- function() quote(expr = )

maybe_missing <- function(x, default = missing_arg()) if (is_missing(x)) default else x

peek_option <- function(name) getOption(name)

peek_options <- function(...) lapply(set_names(c(...)), getOption)

push_options <- function(...) options(list2(...))

local_options <- function(..., .frame = caller_env()) {
  old <- options(list2(...))
  .defer(as.call(list(options, old)), .frame)
  invisible(old)
}

with_options <- function(.expr, ...) {
  local_options(...)
  .expr
}

is_interactive <- function() getOption("rlang_interactive") %||% interactive()

local_interactive <- function(value = TRUE, frame = caller_env()) {
  local_options(rlang_interactive = value, .frame = frame)
}

with_interactive <- function(expr, value = TRUE) with_options(expr, rlang_interactive = value)

is_installed <- function(pkg, ..., version = NULL, compare = NULL) {
  check_dots_empty0(...)
  all(.areInstalled(pkg, version, compare))
}

# A requirement may also be written in the name, as in "rlang (>= 1.0)".
.areInstalled <- function(pkg, version, compare) {
  parts <- regmatches(pkg, regexec("^([^ (]+) *(?:\\(([<>=]+) *([^)]+)\\))?$", pkg, perl = TRUE))
  unlist(Map(function(part, wanted, operator) {
    if (!requireNamespace(part[[2L]], quietly = TRUE)) return(FALSE)
    if (nzchar(part[[4L]])) return(match.fun(part[[3L]])(utils::packageVersion(part[[2L]]), part[[4L]]))
    is.na(wanted) || match.fun(operator)(utils::packageVersion(part[[2L]]), wanted)
  }, parts, version %||% NA, compare %||% ">="))
}

check_installed <- function(pkg, reason = NULL, ..., version = NULL, compare = NULL, action = NULL,
                            call = caller_env()) {
  # Only an interactive session offers to install, which is when `action` would run.
  check_dots_empty0(...)
  absent <- pkg[!.areInstalled(pkg, version, compare)]
  if (length(absent) == 0L) return(invisible())
  template <- ngettext(length(absent), "The package %s is required", "The packages %s are required")
  problem <- sprintf(template, .enumerate(sprintf("`%s`", absent), "and"))
  text <- if (is.null(reason)) paste0(problem, ".") else paste(problem, reason)
  abort(text, "rlib_error_package_not_found", pkg = absent, reason = reason, call = call)
}
