# Calls in both directions.

onCode <- function(step) {
  handle <- newHandle(step$id, step$body)
  handle$formals <- step$formals
}

# A stand-in has the formals, body, environment and attributes of a function of rscope's, and calls back.
onStandIn <- function(step) {
  handle <- step$handle
  body <- codeForEither(handle$code, runsHere, beginStandIn, handle)
  fn <- as.function.default(c(as.list(handle$formals), list(body)), step$env)
  attributes(fn) <- step$attributes
  remember(step$id, if (step$isS4) asS4(fn) else fn)
}

# The functions that rscope leaves to run here, until it next has the turn. calls/hot-functions.ts says why.
onHot <- function(step) {
  link$hot <- mget(step$ids, link$borrowed$byId)
  for (handle in link$hot) handle$callsLeft <- CALLS_BETWEEN_LOOKS
  traps$trails <- 0L
}

coolDown <- function() {
  for (handle in link$hot) handle$callsLeft <- NULL
  link$hot <- NULL
}

# So often, a hot function looks whether the debugger wants it back.
CALLS_BETWEEN_LOOKS <- 16L

runsHere <- function(handle) {
  left <- handle$callsLeft
  if (is.null(left)) return(FALSE)
  handle$callsLeft <- left - 1L
  left > 0L || is.null(.AutoloadEnv$.rscope) || .AutoloadEnv$.rscope$staysHot(handle)
}
environment(runsHere) <- baseenv()

staysHot <- function(handle) {
  handle$callsLeft <- CALLS_BETWEEN_LOOKS
  heedNudge()
  !is.null(handle$callsLeft)
}

# In another process, the body is run where it is.
beginStandIn <- function(handle) {
  frame <- parent.frame()
  companion <- .AutoloadEnv$.rscope
  if (!is.null(companion) && companion$isLiveHandle(handle)) return(companion$callBack(frame))
  .Internal(delayedAssign("body", handle$code, frame, environment()))
  delayedAssign("ending", {
    outcome <- withVisible(body)
    function() if (outcome$visible) outcome$value else invisible(outcome$value)
  })
  environment()
}
environment(beginStandIn) <- baseenv()

DISPATCH_VARIABLES <- c(".Generic", ".Class", ".Method", ".Group")

# The stand-in's frame becomes the mirror of the frame that rscope makes for the call.
callBack <- function(frame) {
  if (!is.null(link$entering)) return(enterFunction(frame))
  if (link$isBusy) stop("a function of the script cannot be called from a finalizer in the companion")
  link$isBusy <- TRUE
  inFrame <- function(fn) evaluateIn(frame, as.call(list(fn)))
  fn <- inFrame(sys.function)
  question <- list(
    op = "call", fn = getByAddress(kept$byAddress, fn) %or% fn, call = inFrame(sys.call),
    caller = inFrame(parent.frame), formals = names(formals(fn)), args = suppliedArguments(frame, formals(fn)),
    mirror = newId(),
    dispatch = mget(intersect(DISPATCH_VARIABLES, namesIn(frame)), frame),
    isFormalMethod = exists(".defined", frame, inherits = FALSE)
  )
  mirror <- adoptMirror(question$mirror, frame)
  level <- openLevel(frame, TRUE, withSurroundings(question))
  level$mirror <- mirror
  level
}

# By formal. Compiled code may have refilled a vector that it passed before, so nothing is taken on trust.
suppliedArguments <- function(frame, formals) {
  describe <- function(name) {
    if (name == "...") return(describeDots(frame, "strict"))
    isDefault <- evaluateIn(frame, as.call(list(missing, as.name(name)))) &&
      identical(do.call(substitute, list(as.name(name), frame)), formals[[name]])
    if (isDefault) list() else describeArgument(rawBindings(frame, name), "strict")
  }
  lapply(names(formals), describe)
}

codeForForeignCall <- function(step) {
  fn <- if (is.null(step$dispatch)) step$fn else dispatcher(step$dispatch, step$env)
  args <- makeArguments(step$args)
  # Such a function, as .Call is, takes values.
  if (is.primitive(fn)) return(codeForCall(step$call, callOnValues, list(fn, args)))
  codeForCall(step$call, fn, args)
}

callOnValues <- function(fn, args) {
  values <- args
  for (i in seq_along(args)) if (!isEmpty(args[i])) values[i] <- list(forceHeld(homeFor(args[i])))
  if (typeof(fn) == "builtin") return(evaluateIn(parent.frame(), codeForCall(sys.call(), fn, values)))
  isCode <- vapply(seq_along(values), function(i) is.language(values[[i]]) && !isEmpty(values[i]), NA)
  values[isCode] <- lapply(values[isCode], enquote)
  evaluateIn(parent.frame(), as.call(c(list(fn), values)))
}

# rscope has chosen an S3 method of the companion's. R must choose it again, so that NextMethod() can go on from it.
dispatcher <- function(dispatch, caller) {
  generic <- dispatch$generic
  if (is.null(dispatch$methods)) {
    object <- structure(list(), class = c("rscope_dispatch", dispatch$classes))
    return(as.function(c(alist(... = ), call("UseMethod", generic, object)), methodHome(dispatch$method)))
  }
  function(...) {
    .Generic <- generic
    .Class <- dispatch$classes
    # NextMethod() starts after the method that this names, which must so be none of them.
    .Method <- sub(".+", "rscope", dispatch$methods)
    .Group <- dispatch$group
    .GenericCallEnv <- caller
    .GenericDefEnv <- baseenv()
    NextMethod()
  }
}
