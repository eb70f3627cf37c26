# Arguments in both directions. A promise shows its code to the other side, and is forced by its owner.

# An argument as rscope describes it, as a list of one.
makeArgument <- function(described) {
  if (!is.null(described$id)) {
    handle <- newHandle(described$id, described$expr)
    return(promiseOf(codeForCall(described$expr, forcePromise, list(handle)), described$env))
  }
  if (length(described) == 0L) return(list(quote(expr = )))
  if (!"expr" %in% names(described)) return(unname(described["value"]))
  promiseOf(codeForValue(described$expr, described$value), baseenv(), isForced = TRUE)
}

makeArguments <- function(described) {
  args <- as.list(unlist(lapply(unname(described), makeArgument), recursive = FALSE))
  names(args) <- names(described)
  args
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

# R code cannot ask this, but serializing shows it: a promise that is pending has an environment, and then the
# mark of no value. Its code may be another promise, if it has been passed on in `...`.
isForced <- function(held) {
  bytes <- encode(unname(held), function(reference) "")
  noValue <- writeBin(252L, raw())
  start <- 23L # After the header and the start of the list.
  while (bytes[[start]] == as.raw(5L)) {
    if (bitwAnd(as.integer(bytes[[start + 1L]]), 4L) == 0L) return(TRUE)
    start <- grepRaw(noValue, bytes, start, fixed = TRUE) + length(noValue)
  }
  FALSE
}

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
