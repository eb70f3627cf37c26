# What a debugger sees of the companion's environments. A glimpse takes no turn and leaves no trace: it forces no
# promise, calls no active binding, and adds nothing to what the two sides remember. crossing/glimpses.ts is the
# other end.

glimpses <- list2env(list(environments = list(), derived = NULL))

# Past these, only names are told.
MOST_VALUES <- 1000L
LARGEST_VALUE_BYTES <- 2^26

onGlimpse <- function(step) {
  # Their numbers hold only while the program stands still.
  if (!identical(step$turn, glimpses$turn)) list2env(list(turn = step$turn, environments = list()), glimpses)
  look <- function() encode(describeChain(glimpsedEnvironment(step$name)), nameGlimpsed)
  link$outbox <- list(tryCatch(look(), condition = function(failure) encode(list())))
  send()
}

glimpsedEnvironment <- function(name) {
  switch(name[[1L]],
    glimpsed = glimpses$environments[[as.integer(name[[2L]])]],
    namespace = .getNamespace(name[[2L]]),
    resolveReference(name)
  )
}

# The `refhook`. An environment comes with its class, which is all that a preview needs.
nameGlimpsed <- function(object) {
  id <- getByAddress(link$borrowed$byAddress, object)
  if (!is.null(id)) return(c("borrowed", id))
  if (typeof(object) != "environment") return("opaque")
  id <- getByAddress(exported$byAddress, object)
  if (!is.null(id)) return(c("exported", id, oldClass(object)))
  number <- Position(function(env) identical(env, object), glimpses$environments)
  if (is.na(number)) glimpses$environments[[number <- length(glimpses$environments) + 1L]] <- object
  c("glimpsed", number, oldClass(object))
}

# The environment, and those around it up to one of rscope's or a package's.
describeChain <- function(env) {
  chain <- list(describeGlimpsed(env))
  while (!isOfPackage(env) && !isOfPackage(env <- parent.env(env)) && !isMirror(env)) {
    chain[[length(chain) + 1L]] <- describeGlimpsed(env)
  }
  chain
}

isOfPackage <- function(env) isNamespace(env) || nzchar(environmentName(env))

describeGlimpsed <- function(env) {
  names <- namesIn(env)
  isTold <- !isOfPackage(env) && length(names) <= MOST_VALUES
  list(
    env = env, parent = parent.env(env), isFrame = isRunningFrame(env), names = names,
    bindings = if (isTold) lapply(names, glimpseBinding, env)
  )
}

isRunningFrame <- function(env) {
  number <- Position(function(frame) identical(frame, env), sys.frames())
  !is.na(number) && !identical(sys.call(number), sys.call(number - 1L))
}

glimpseBinding <- function(name, env) {
  making <- makingOf(env, name)
  if (isElementOnDemand(making$code)) {
    return(tryCatch(glimpseValue(computeAside(making)), condition = function(failure) NULL))
  }
  if (bindingIsActive(name, env)) return(list(active = activeBindingFunction(name, env)))
  held <- rawBindings(env, name)
  if (typeof(held[[1L]]) != "...") return(glimpseArgument(held))
  dots <- dotsOf(env)
  list(dots = structure(lapply(seq_along(dots), function(i) glimpseArgument(dots[i])), names = names(dots)))
}

glimpseArgument <- function(held) {
  if (isEmpty(held)) return(list())
  if (typeof(held[[1L]]) != "promise") return(glimpseValue(held[[1L]]))
  if (!isForced(held)) return(list(promise = encode(unname(held), nameGlimpsed)))
  home <- homeFor(held)
  described <- glimpseValue(home$value)
  if (!is.null(described)) c(described, list(expr = substitute(value, home)))
}

glimpseValue <- function(value) if (utils::object.size(value) <= LARGEST_VALUE_BYTES) list(value = value)

# The code that would give a binding its value, and where it would run. NULL if it has one.
makingOf <- function(env, name) {
  if (bindingIsActive(name, env)) {
    fn <- activeBindingFunction(name, env)
    return(list(code = body(fn), env = environment(fn)))
  }
  held <- rawBindings(env, name)
  if (typeof(held[[1L]]) != "promise" || isForced(held)) return()
  list(code = substitute(value, homeFor(held)), env = promiseEnvironment(held))
}

# It is the first that serializing meets.
promiseEnvironment <- function(held) {
  first <- NULL
  encode(unname(held), function(reference) {
    if (is.null(first)) first <<- reference
    ""
  })
  if (is.environment(first)) first else baseenv()
}

# A data mask may bind a group's column so. The package notices which of them are read, so they must not be.
isElementOnDemand <- function(code) is.call(code) && identical(code[[1L]], .subset2)

# Such code holds its functions themselves, and names only variables.
computeAside <- function(making) {
  stopifnot(is.call(making$code), !is.language(making$code[[1L]]))
  names <- all.vars(making$code)
  eval(making$code, sapply(names, valueAside, making$env, simplify = FALSE), emptyenv())
}

# What one environment's promises came to is kept, since each group would need it again.
valueAside <- function(name, env) {
  while (!exists(name, env, inherits = FALSE)) env <- parent.env(env)
  stopifnot(!bindingIsActive(name, env))
  if (typeof(rawBindings(env, name)[[1L]]) != "promise") return(env[[name]])
  if (!identical(glimpses$derived$env, env)) glimpses$derived <- list(env = env, values = new.env())
  known <- glimpses$derived$values
  if (!is.null(known[[name]])) return(known[[name]])
  making <- makingOf(env, name)
  if (is.null(making)) env[[name]] else known[[name]] <- computeAside(making)
}
