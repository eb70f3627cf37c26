# Under the debugger: how rscope hears of the user's code that a package has captured, and evaluates itself.
# The function at the head of such a call is shadowed by a trap, which tells of the call and then evaluates it as
# it was written. captured/traps.ts is the other end.

traps <- list2env(list(
  # The heads of all captured calls, those that are trapped in case of an error, and those that may stop.
  known = character(), watched = character(), armed = character(),
  # Those of UseMethod and its kin that captured code calls.
  dispatchers = character(),
  placed = list(), shelves = list(),
  # The calls that rscope has said are none of its concern.
  ignored = utils::hashtab(),
  tellsOfConditions = FALSE, fencesBlocks = FALSE, hitsLeft = 0L, wokenAt = 0, trails = 0L
))

# A loop must not pay for a debugger at each pass, so after a burst of hits the traps that are only watched rest.
HITS_AT_FIRST <- 200L
HITS_AFTER_REST <- 10L
BURST_SECONDS <- 0.2
SHARE_OF_STACK <- 0.4

onTraps <- function(step) {
  list2env(step[c("known", "dispatchers", "watched", "armed", "tellsOfConditions", "fencesBlocks")], traps)
  utils::clrhash(traps$ignored)
  placeTraps()
  post(list(op = "trapped", signature = step$signature))
}

# For each call into a package.
renewTraps <- function() {
  if (length(traps$known) == 0L) return()
  if (length(traps$ignored) > 0L) utils::clrhash(traps$ignored)
  traps$trails <- 0L
  wakeTraps(HITS_AT_FIRST)
}

wakeTraps <- function(hits) {
  isResting <- traps$hitsLeft <= 0L
  traps$hitsLeft <- hits
  traps$wokenAt <- proc.time()[[3L]]
  if (isResting) placeTraps()
}

# A call that never returns, such as a server's, gets them back with the next collection.
restTraps <- function() {
  if (proc.time()[[3L]] - traps$wokenAt > BURST_SECONDS && !isStackShort()) return(wakeTraps(HITS_AT_FIRST))
  placeTraps()
  reg.finalizer(new.env(), function(token) if (traps$hitsLeft <= 0L) wakeTraps(HITS_AFTER_REST))
}

# A closure has a frame to tell of it when it fails, so only primitives are watched.
placeTraps <- function() {
  liftTraps()
  isNeeded <- function(name) traps$tellsOfConditions || traps$hitsLeft > 0L && is.primitive(baseenv()[[name]])
  watched <- Filter(isNeeded, traps$watched)
  for (name in union(traps$armed, c(watched, if (traps$fencesBlocks) "{"))) {
    placeOnSearchPath(name)
    for (shelf in traps$shelves) placeOnShelf(name, shelf)
  }
}

liftTraps <- function() {
  for (trap in traps$placed) {
    trap$isPlaced <- FALSE
    if (trap$replaces) replaceFunction(trap$home, trap$name, trap$real) else rm(list = trap$name, envir = trap$home)
  }
  traps$placed <- list()
}

# Packages find base through their namespaces, and so pass by Autoloads. A function of the user's calls back anyway.
placeOnSearchPath <- function(name) {
  force(name)
  binds <- function(env) !isMirror(env) && is.function(get0(name, env, inherits = FALSE))
  home <- Find(binds, searchEnvironments())
  if (!is.null(home)) placeTrap(name, if (identical(home, baseenv())) .AutoloadEnv else home, home[[name]])
}

# An environment for traps, between a source package's namespace and its imports.
newShelf <- function(imports) {
  shelf <- new.env(parent = imports)
  traps$shelves <- c(traps$shelves, shelf)
  shelf
}

# An import has to be fetched from rscope, which cannot be asked just now.
placeOnShelf <- function(name, shelf) {
  force(name)
  imports <- parent.env(shelf)
  if (exists(name, imports)) placeTrap(name, shelf, untrapped(get(name, imports, mode = "function")))
}

placeTrap <- function(name, home, real) {
  trap <- list2env(list(name = name, head = as.name(name), home = home, isPlaced = TRUE))
  delayedAssign("real", real, assign.env = trap)
  trap$replaces <- exists(name, home, inherits = FALSE)
  trap$fn <- neverCompiled(springTrap, list2env(list(trap = trap), parent = environment(springTrap)))
  attr(trap$fn, "rscope_trap") <- trap
  if (trap$replaces) {
    force(real)
    unlockBinding(name, home)
  }
  sparesGenerics <- name == "{" && length(traps$dispatchers) > 0L && !trap$replaces
  if (sparesGenerics) makeActiveBinding(name, outsideGenerics(trap), home) else home[[name]] <- trap$fn
  traps$placed[[length(traps$placed) + 1L]] <- trap
}

# UseMethod() must be called straight from its function's frame, so a generic finds the real function.
outsideGenerics <- function(trap) {
  function() if (any(traps$dispatchers %in% all.names(body(sys.function(-1L))))) trap$real else trap$fn
}

untrapped <- function(x) if (is.function(x)) attr(x, "rscope_trap")$real %or% x else x

# Each copy is given a `trap` of its own. The arguments are never touched, so the call can be evaluated afresh.
springTrap <- function(...) {
  call <- sys.call()
  env <- parent.frame()
  blamed <- sys.call(-1L)
  if (!trap$isPlaced || !identical(call[[1L]], trap$head)) {
    call[[1L]] <- trap$real
    return(evaluateUnder(blamed, env, call))
  }
  countHit()
  if (traps$tellsOfConditions) .Internal(.addCondHands("condition", list(tellOfCondition), env, NULL, TRUE))
  if (trap$name != "{") {
    isAwaited <- announce(trap, call)
    passOnce(trap$name, trap$home)
    return(runAnnounced(blamed, env, call, isAwaited))
  }
  if (traps$fencesBlocks) .Internal(.addCondHands("error", list(fenceOf(call)), env, NULL, TRUE))
  statements <- as.list(call)[-1L]
  for (statementIndex in seq_along(statements)) {
    announce(trap, call)
    if (statementIndex == length(statements)) return(evaluateUnder(blamed, env, statements[[statementIndex]]))
    evaluateUnder(blamed, env, statements[[statementIndex]])
  }
}

# A trap takes several frames, which a deep recursion needs for itself.
isStackShort <- function() {
  stack <- Cstack_info()
  isTRUE(stack[["current"]] > SHARE_OF_STACK * stack[["size"]])
}

countHit <- function() {
  if (traps$hitsLeft > 1L && isStackShort()) traps$hitsLeft <- 1L
  if ((traps$hitsLeft <- traps$hitsLeft - 1L) == 0L) restTraps()
  if (traps$hitsLeft > 0L || traps$hitsLeft %% HITS_AT_FIRST == 0L) heedNudge()
}

# Tells whether rscope awaits the call's value too, as it does the input of a pipe stage.
announce <- function(trap, call) {
  isWanted <- trap$name %in% traps$armed && is.null(getByAddress(traps$ignored, call))
  if (!isWanted || link$isBusy || link$isCutOff) return(FALSE)
  interest <- ask(list(op = "reach"))
  if (interest == "none") setByAddress(traps$ignored, call, TRUE)
  interest == "value"
}

runAnnounced <- function(blamed, env, code, isAwaited) {
  if (!isAwaited) return(evaluateUnder(blamed, env, code))
  outcome <- withVisible(evaluateUnder(blamed, env, code))
  ask(list(op = "reach", value = pack(outcome$value, "strict")))
  if (outcome$visible) outcome$value else invisible(outcome$value)
}

# The package may have a handler that keeps it from rscope.
tellOfCondition <- function(condition) {
  if (!link$isBusy && !link$isCutOff) ask(list(op = "notice", condition = pack(condition)))
}

# Tells of an error that has passed all the handlers within a block.
fenceOf <- function(block) {
  force(block)
  function(error) if (!link$isBusy && !link$isCutOff) ask(list(op = "notice", condition = pack(error), block = block))
}

# The next lookup of the name finds the real function, and puts the trap back.
passOnce <- function(name, home) {
  trap <- attr(get0(name, home, inherits = FALSE), "rscope_trap")
  if (!is.null(trap)) bindPromise(name, quote(rearm(trap)), environment(), home)
}

rearm <- function(trap) {
  trap$home[[trap$name]] <- trap$fn
  trap$real
}

# R blames an error or a warning on the innermost call, which must be the one that it would be with no trap.
evaluateUnder <- function(blamed, env, code) {
  instructions <- c(
    opcodes$LDCONST, 1L, opcodes$CHECKFUN, opcodes$PUSHCONSTARG, 2L, opcodes$PUSHCONSTARG, 3L, opcodes$CALL, 0L
  )
  bindPromise("value", assemble(instructions, list(blamed, evaluateIn, env, code)), baseenv(), environment())
  value
}

# rscope sends an empty message out of turn when its user has set a breakpoint, or wants a pause.
heedNudge <- function() {
  if (!link$isBusy && !link$isCutOff && socketSelect(list(link$socket), timeout = 0)) ask(list(op = "nudged"))
}
