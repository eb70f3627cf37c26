# Making environments, and moving along their parents.

env <- function(...) {
  dots <- dots_list(..., .preserve_empty = TRUE)
  parents <- dots[!have_name(dots)]
  if (length(parents) > 1L) abort(sprintf("Expected 0 or 1 unnamed arguments, not %d.", length(parents)))
  new_environment(dots[have_name(dots)], if (length(parents) == 1L) parents[[1L]] else parent.frame())
}

new_environment <- function(data = list(), parent = empty_env()) {
  if (!is_named2(data)) abort("Can't bind data because some elements are not named.")
  list2env(as.list(data), new.env(parent = parent))
}

child_env <- function(.parent, ...) new_environment(list2(...), as_environment(.parent))

as_environment <- function(x, parent = NULL) {
  if (is.environment(x)) return(x)
  if (is.null(x)) return(emptyenv())
  if (is_string(x) && is.null(names(x))) return(pkg_env(x))
  if (!is_vector(x)) abort(sprintf("Can't convert %s to an environment.", .describe(x)))
  new_environment(x, parent %||% emptyenv())
}

env_clone <- function(env, parent = env_parent(env)) .copyBindings(env, new.env(parent = parent), names(env))

env_coalesce <- function(env, from) {
  .copyBindings(from, env, setdiff(names(from), names(env)))
  invisible()
}

env_bury <- function(.env, ...) set_env(.env, new_environment(list2(...), get_env(.env)))

get_env <- function(env, default = NULL) {
  if (is.environment(env)) return(env)
  found <- if (is.function(env)) fn_env(env) else if (is_formula(env)) f_env(env)
  found %||% default %||% abort(sprintf("Can't extract an environment from %s.", .describe(env)))
}

set_env <- function(env, new_env = caller_env()) {
  if (is.environment(env)) return(get_env(new_env))
  if (!is_formula(env) && !is_closure(env)) {
    abort(sprintf("Can't set environment for %s.", .describe(env)))
  }
  `environment<-`(env, get_env(new_env))
}

env_poke_parent <- function(env, new_env) {
  env <- get_env(env)
  parent.env(env) <- get_env(new_env)
  invisible(env)
}

env_parent <- function(env = caller_env(), n = 1) {
  env <- get_env(env)
  for (step in seq_len(n)) {
    if (identical(env, emptyenv())) abort("The empty environment has no parent.")
    env <- parent.env(env)
  }
  env
}

# The global environment ends the list too, unless it is where the list starts.
env_parents <- function(env = caller_env(), last = global_env()) {
  env <- get_env(env)
  parents <- list()
  while (!identical(env, emptyenv())) {
    env <- parent.env(env)
    parents <- c(parents, env)
    if (identical(env, last)) break
  }
  .environmentList(parents)
}

env_tail <- function(env = caller_env(), last = global_env()) {
  env <- get_env(env)
  while (!identical(parent.env(env), last) && !identical(parent.env(env), emptyenv())) env <- parent.env(env)
  env
}

env_depth <- function(env) length(env_parents(env, emptyenv()))

env_inherits <- function(env, ancestor) {
  any(vapply(env_parents(env, emptyenv()), identical, NA, get_env(ancestor)))
}

global_env <- function() globalenv()

base_env <- function() baseenv()

empty_env <- function() emptyenv()

search_envs <- function() .environmentList(lapply(seq_along(search()), as.environment))

search_env <- function(name) {
  if (!is_attached(name)) abort(sprintf("`%s` is not attached.", name))
  as.environment(if (name == "global") 1L else name)
}

is_attached <- function(x) {
  if (is.environment(x)) any(vapply(search_envs(), identical, NA, x)) else x %in% c("global", search())
}

pkg_env_name <- function(pkg) paste0("package:", pkg)

pkg_env <- function(pkg) search_env(pkg_env_name(pkg))

ns_env <- function(x = caller_env()) {
  env <- if (is_string(x)) asNamespace(x) else topenv(get_env(x))
  if (!isNamespace(env)) abort("`x` must be a package name or a function inheriting from a namespace.")
  env
}

ns_imports_env <- function(x = caller_env()) parent.env(ns_env(x))

ns_env_name <- function(x = caller_env()) unname(getNamespaceName(ns_env(x)))

is_namespace <- function(x) isNamespace(x)

is_environment <- function(x) typeof(x) == "environment"

is_bare_environment <- function(x) !is.object(x) && is_environment(x)
