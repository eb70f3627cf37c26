# Arguments in both directions. A promise shows its code to the other side, and is forced by its owner.

# An argument as rscope describes it, as a list of one.
makeArgument <- function(described) {
  if (!is.null(described$id)) {
    handle <- newHandle(described$id, described$expr)
    return(promiseOf(codeForPromise(described$expr, forcePromise, handle), described$env))
  }
  if (!is.null(described$env)) return(promiseOf(described$expr, described$env))
  if (length(described) == 0L) return(list(quote(expr = )))
  if (!"expr" %in% names(described)) return(unname(described["value"]))
  forcedPromise(described$expr, described$value)
}

forcedPromise <- function(expr, value) promiseOf(codeForValue(expr, value), baseenv(), isForced = TRUE)

makeArguments <- function(described) {
  args <- as.list(unlist(lapply(unname(described), makeArgument), recursive = FALSE))
  names(args) <- names(described)
  args
}

# Binds a promise or `...`, with nothing forced.
bindArgument <- function(env, name, binding) {
  held <- if (is.null(binding$dots)) makeArgument(binding$argument) else asDots(makeArguments(binding$dots))
  list2env(`names<-`(held, name), env)
}

# In another process, the code is run where it is.
forcePromise <- function(handle) {
  companion <- .AutoloadEnv$.rscope
  if (is.null(companion) || !companion$isLiveHandle(handle)) return(eval.parent(handle$code))
  companion$forceInRscope(handle$id)
}
environment(forcePromise) <- baseenv()

forceInRscope <- function(id) {
  answer <- withVisible(ask(list(op = "force", id = id)))
  giveBack(id)
  if (answer$visible) answer$value else invisible(answer$value)
}

# The other direction. `held` is a list of one binding, as rawBindings() gives it.
describeArgument <- function(held, care = "usual") {
  if (isEmpty(held)) return(list())
  if (typeof(held[[1L]]) != "promise") return(list(value = pack(held[[1L]], care)))
  home <- homeFor(held)
  expr <- substitute(value, home)
  if (!is.language(expr)) return(list(value = pack(home$value, care)))
  if (isForced(held)) return(list(expr = expr, value = pack(home$value, care)))
  list(promise = encode(unname(held)), home = home)
}

# R code cannot ask this, but serializing shows it. A promise is written as its environment if it still has one,
# its value, and its code, which is another promise if it has been passed on in `...`.
isForced <- function(held) {
  bytes <- encode(unname(held), function(reference) "")
  position <- HEADER_BYTES
  nextInteger <- function() readBin(bytes[(position <<- position + 4L) - 3:0], "integer")
  skipEnvironment <- function() {
    if (!nextInteger() %in% NAMED_ITEMS) return()
    nextInteger()
    for (i in seq_len(nextInteger())) {
      nextInteger()
      size <- nextInteger()
      position <<- position + size
    }
  }
  while ((flags <- nextInteger()) %% 256L == PROMISE_ITEM) {
    if (bitwAnd(flags, HAS_ENVIRONMENT) != 0L) skipEnvironment()
    if (nextInteger() != NO_VALUE_ITEM) return(TRUE)
  }
  FALSE
}

# From "R Internals". The header is counted up to the first element of a list.
HEADER_BYTES <- 22L
PROMISE_ITEM <- 5L
NAMED_ITEMS <- 247:249
NO_VALUE_ITEM <- 252L
HAS_ENVIRONMENT <- 1024L

isEmpty <- function(held) identical(unname(held), list(quote(expr = )))

homeFor <- function(held) list2env(`names<-`(held, "value"), parent = emptyenv())

forceHeld <- function(home) evaluateIn(home, quote(value))

describeDots <- function(frame, care = "usual") {
  dots <- dotsOf(frame)
  structure(lapply(seq_along(dots), function(i) describeArgument(dots[i], care)), names = names(dots))
}

# NULL if there is none.
describeBinding <- function(env, name) {
  if (!exists(name, env, inherits = FALSE)) return()
  if (bindingIsActive(name, env)) return(list(active = pack(activeBindingFunction(name, env))))
  held <- rawBindings(env, name)
  if (typeof(held[[1L]]) == "...") list(dots = describeDots(env)) else describeArgument(held)
}
