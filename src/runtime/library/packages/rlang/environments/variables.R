# Reading, writing and locking the bindings of an environment.

.checkEnvironment <- function(env, arg = "env", call = parent.frame()) {
  if (is.environment(env)) return()
  abort(sprintf("`%s` must be an environment, not %s.", arg, .describe(env)), call = call)
}

# Binds each value with `bind`, or removes the name for a `zap()`. Gives what would undo that.
.rebind <- function(env, values, bind, call = parent.frame()) {
  .checkEnvironment(env, ".env", call)
  if (!is_named2(values)) abort("Can't bind data because some elements are not named.", call = call)
  old <- lapply(set_names(names2(values)), function(name) {
    if (env_has(env, name)) .subset2(env, name) else zap()
  })
  for (index in seq_along(values)) {
    name <- names(values)[[index]]
    if (is_zap(get_expr(values[[index]]))) env_unbind(env, name) else bind(name, values[index])
  }
  invisible(old)
}

env_bind <- function(.env, ...) {
  .rebind(.env, dots_list(..., .preserve_empty = TRUE), function(name, cell) list2env(cell, .env))
}

env_bind_lazy <- function(.env, ..., .eval_env = caller_env()) {
  force(.eval_env)
  .rebind(.env, exprs(...), function(name, cell) {
    code <- if (is_quosure(cell[[1L]])) as.call(list(eval_tidy, cell[[1L]])) else cell[[1L]]
    do.call(delayedAssign, list(name, code, .eval_env, .env))
  })
}

env_bind_active <- function(.env, ...) {
  .rebind(.env, list2(...), function(name, cell) {
    env_unbind(.env, name)
    makeActiveBinding(name, as_function(cell[[1L]]), .env)
  })
}

`%<~%` <- function(lhs, rhs) {
  env <- parent.frame()
  do.call(delayedAssign, list(as_string(substitute(lhs)), enexpr(rhs), env, env))
}

local_bindings <- function(..., .env = .frame, .frame = caller_env()) {
  old <- env_bind(.env, ...)
  .defer(as.call(list(function() env_bind(.env, !!!old))), .frame)
  invisible(old)
}

with_bindings <- function(.expr, ..., .env = caller_env()) {
  local_bindings(..., .env = .env)
  .expr
}

.homeOf <- function(env, name) {
  while (!identical(env, emptyenv()) && !exists(name, env, inherits = FALSE)) env <- parent.env(env)
  if (!identical(env, emptyenv())) env
}

env_unbind <- function(env = caller_env(), nms, inherit = FALSE) {
  .checkEnvironment(env)
  for (name in nms[env_has(env, nms, inherit)]) rm(list = name, envir = .homeOf(env, name))
  invisible(env)
}

env_has <- function(env = caller_env(), nms, inherit = FALSE) {
  vapply(set_names(nms), exists, NA, envir = get_env(env), inherits = inherit)
}

env_get <- function(env = caller_env(), nm, default, inherit = FALSE) {
  .checkEnvironment(env)
  if (env_has(env, nm, inherit)) return(get(nm, env))
  if (missing(default)) abort(sprintf("Can't find `%s` in environment.", nm))
  default
}

env_get_list <- function(env = caller_env(), nms, default, inherit = FALSE) {
  values <- rep_named(nms, list(NULL))
  for (name in nms) values[name] <- list(env_get(env, name, default, inherit))
  values
}

env_poke <- function(env = caller_env(), nm, value, inherit = FALSE, create = !inherit) {
  .checkEnvironment(env)
  exists <- env_has(env, nm, inherit)
  if (!exists && !create) abort(sprintf("Can't find existing binding in `env` for \"%s\".", nm))
  invisible(env_bind(if (exists) .homeOf(env, nm) else env, !!nm := value)[[1L]])
}

env_cache <- function(env, nm, default) {
  if (!env_has(env, nm)) assign(nm, default, env)
  get(nm, env)
}

env_names <- function(env) {
  .checkEnvironment(env)
  names(env)
}

env_length <- function(env) length(env_names(env))

env_lock <- function(env) {
  wasLocked <- env_is_locked(env)
  lockEnvironment(env)
  invisible(wasLocked)
}

env_is_locked <- function(env) environmentIsLocked(env)

env_binding_are_locked <- function(env, nms = NULL) {
  vapply(set_names(nms %||% names(env)), bindingIsLocked, NA, env)
}

env_binding_are_active <- function(env, nms = NULL) {
  vapply(set_names(nms %||% names(env)), bindingIsActive, NA, env)
}

env_binding_are_lazy <- function(env, nms = NULL) {
  set_names(.areLazy(env, nms %||% names(env)), nms %||% names(env))
}

.changeLocks <- function(env, nms, change) {
  wereLocked <- env_binding_are_locked(env, nms)
  for (name in names(wereLocked)) change(name, env)
  invisible(wereLocked)
}

env_binding_lock <- function(env, nms = NULL) .changeLocks(env, nms, lockBinding)

env_binding_unlock <- function(env, nms = NULL) .changeLocks(env, nms, unlockBinding)
