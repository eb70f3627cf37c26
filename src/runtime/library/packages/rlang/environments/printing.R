env_name <- function(env) {
  .checkEnvironment(env)
  if (identical(env, globalenv())) return("global")
  if (identical(env, emptyenv())) return("empty")
  if (identical(env, baseenv())) return("package:base")
  if (isNamespace(env)) paste0("namespace:", getNamespaceName(env)) else environmentName(env)
}

env_label <- function(env) if (nzchar(env_name(env))) env_name(env) else .address(env)

env_print <- function(env = caller_env()) {
  env <- get_env(env)
  title <- function(env) sprintf("<environment: %s>", env_label(env))
  writeLines(c(
    paste0(title(env), if (env_is_locked(env)) " [L]"),
    paste("Parent:", if (identical(env, emptyenv())) "NULL" else title(parent.env(env))),
    if (is.object(env)) paste("Class:", toString(class(env))),
    .bindingLines(env)
  ))
  invisible(env)
}

.bindingLines <- function(env, limit = 20L) {
  labels <- names(env)
  if (length(labels) == 0L) return(NULL)
  lines <- vapply(utils::head(labels, limit), function(name) {
    type <- if (bindingIsActive(name, env)) "active" else if (.areLazy(env, name)) "lazy"
    lock <- if (bindingIsLocked(name, env)) " [L]" else ""
    sprintf("• %s: <%s>%s", expr_text(as.symbol(name)), type %||% .typeSummary(.subset2(env, name)), lock)
  }, "")
  rest <- length(labels) - limit
  c("Bindings:", lines, if (rest > 0L) sprintf("... with %d more bindings", rest))
}

.environmentList <- function(envs) structure(envs, names = vapply(envs, env_name, ""), class = "rlang_envs")

`[.rlang_envs` <- function(x, i) .environmentList(unclass(x)[i])

c.rlang_envs <- function(...) .environmentList(do.call(c, lapply(list(...), unclass)))

print.rlang_envs <- function(x, ...) {
  shown <- utils::head(unclass(x), 20L)
  if (length(x) == 0L) print(list())
  places <- format(sprintf("[[%d]]", seq_along(shown)), justify = "right")
  marks <- ifelse(have_name(shown), "$", " ")
  writeLines(sprintf("%s %s <env: %s>", places, marks, vapply(shown, env_label, "")))
  if (length(x) > 20L) cat("... and", length(x) - 20L, "more environments\n")
  invisible(x)
}
