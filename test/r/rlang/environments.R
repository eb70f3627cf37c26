library(rlang)
fails <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))

parent <- env(a = 1, b = "text", f = function() 1, items = list(1))
child <- env(parent, !!"c" := 1:3)
env_print(parent)
env_parents(child)
env_names(parent)
env_has(child, c("a", "c"))
env_has(child, "a", inherit = TRUE)
env_get(child, "a", inherit = TRUE)
env_get(child, "a", default = 0)
fails(env_get(child, "a"))
env_get_list(parent, c("a", "z"), default = NULL)
c(env_depth(child) - env_depth(global_env()), env_inherits(child, parent), env_length(parent))
identical(env_tail(child), parent)
fails(env_parent(empty_env()))
sapply(list(global_env(), base_env(), empty_env(), ns_env("stats"), child), env_name)

old <- env_bind(parent, a = 2, b = zap(), new = 3)
old
sort(env_names(parent))
print(env_poke(child, "a", 5, inherit = TRUE))
parent$a
fails(env_poke(child, "absent", 1, create = FALSE))
env_unbind(parent, c("new", "absent"))

env_bind_lazy(child, slow = { cat("forced\n"); 1 })
env_bind_active(child, fresh = function() { cat("read\n"); 2 })
copy <- env_clone(child)
env_binding_are_lazy(copy, c("slow", "c"))
child$slow + child$slow + child$fresh + copy$fresh
copy$c[1] <- 0L
child$c
env_binding_lock(child, "c")
env_lock(child)
env_print(child)

temporary <- function() { local_bindings(a = "inside", .env = parent); parent$a }
c(temporary(), parent$a)
with_bindings(parent$a, a = 0, .env = parent)
env_cache(parent, "cached", 7)
as.list(as_environment(list(k = 1)))
fn <- set_env(function() a, parent)
fn()
identical(get_env(fn), fn_env(fn))
(function() identical(caller_env(), global_env()))()
(function() identical((function() caller_env(2))(), global_env()))()

capture.output(pkg_env("stats"))[[1]]
