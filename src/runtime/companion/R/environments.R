# What rscope asks of the companion's own environments.

# The values of a package do not change, so for such an environment the names are all that is needed.
describeEnvironment <- function(env) {
  isSealed <- environmentIsLocked(env) && (isNamespace(env) || startsWith(environmentName(env), "imports:"))
  c(traitsOf(env), list(isS4 = isS4(env), sealedNames = if (isSealed) namesIn(env)))
}

lookUp <- function(env, name) {
  binding <- describeBinding(env, name)
  if (!is.null(binding)) list(binding = binding, isLocked = bindingIsLocked(name, env))
}

valueIn <- function(env, name) packNamed(get(name, env, inherits = FALSE), name)

# `binding` is described as for a mirror.
bindIn <- function(env, name, binding) {
  if (!is.null(binding$active)) return(makeActiveBinding(name, binding$active, env))
  bindArgument(env, name, binding)
  NULL
}

removeFrom <- function(env, name) rm(list = name, envir = env)

setLock <- function(env, name, isLocked) if (isLocked) lockBinding(name, env) else unlockBinding(name, env)

setAttributes <- function(object, attributes) {
  attributes(object) <- attributes
  NULL
}
