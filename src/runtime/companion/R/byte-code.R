# Byte code that shows one expression and does something else. R takes the first constant for the source of
# compiled code, so that is what substitute(), sys.call() and body() give.

opcodes <- new.env()

loadOpcodes <- function() {
  compiler <- asNamespace("compiler")
  needed <- c(
    "BRIFNOT", "CALL", "CALLSPECIAL", "CHECKFUN", "DODOTS", "DOLLAR",
    "LDCONST", "POP", "PUSHCONSTARG", "RETURN", "SETTAG"
  )
  for (name in needed) opcodes[[name]] <- as.integer(compiler[[paste0(name, ".OP")]])
  opcodes$version <- as.integer(.Internal(bcVersion()))
}

# Operands count the constants from 0.
assemble <- function(instructions, constants) {
  .Internal(mkCode(c(opcodes$version, instructions, opcodes$RETURN), constants))
}

codeForValue <- function(shown, value) assemble(c(opcodes$LDCONST, 1L), list(shown, value))

# A call of `fn` on exactly these arguments: promises stay as they are, and anything else is a value.
codeForCall <- function(shown, fn, args) {
  count <- length(args)
  tags <- names(args)
  pushes <- rbind(rep.int(opcodes$PUSHCONSTARG, count), 1L + seq_len(count))
  symbols <- NULL
  if (!is.null(tags)) {
    isTagged <- nzchar(tags)
    symbols <- lapply(tags[isTagged], as.name)
    withTags <- rbind(pushes, opcodes$SETTAG, 1L + count + cumsum(isTagged))
    pushes <- withTags[rbind(TRUE, TRUE, isTagged, isTagged)]
  }
  instructions <- c(opcodes$LDCONST, 1L, opcodes$CHECKFUN, pushes, opcodes$CALL, 0L)
  assemble(instructions, c(list(shown, fn), `names<-`(args, NULL), symbols))
}

# `force(handle)`. The frame cannot have `shown` for its call, since that need not be a call.
codeForPromise <- function(shown, force, handle) {
  instructions <- c(opcodes$LDCONST, 1L, opcodes$CHECKFUN, opcodes$PUSHCONSTARG, 2L, opcodes$CALL, 3L)
  assemble(instructions, list(shown, force, handle, quote(forceArgument())))
}

# `begin(handle)$ending()`, with no frame of its own while `ending` is worked out.
codeForStandIn <- function(shown, begin, handle, preamble = NULL, constants = NULL) {
  instructions <- c(
    preamble,
    opcodes$LDCONST, 1L, opcodes$CHECKFUN, opcodes$PUSHCONSTARG, 2L, opcodes$CALL, 4L,
    opcodes$DOLLAR, 4L, 3L, opcodes$CHECKFUN, opcodes$CALL, 4L
  )
  assemble(instructions, c(list(shown, begin, handle, quote(ending), quote(callBack())), constants))
}

# `if (isOwn(handle)) body else begin(handle)$ending()`. Byte code within byte code would cost much of the C stack.
codeForEither <- function(body, isOwn, begin, handle) {
  test <- c(opcodes$LDCONST, 5L, opcodes$CHECKFUN, opcodes$PUSHCONSTARG, 2L, opcodes$CALL, 4L)
  own <- c(opcodes$CALLSPECIAL, 6L, opcodes$RETURN)
  # The place to go to counts the version, and the three words of the branch itself.
  branch <- c(opcodes$BRIFNOT, 4L, 1L + length(test) + 3L + length(own))
  codeForStandIn(body, begin, handle, c(test, branch, own), list(isOwn, call("{", body)))
}

# R would take longer over compiling the companion's code than that ever saves, and leaves alone what is byte code.
spareCompiler <- function(code) {
  for (name in names(code)) {
    fn <- code[[name]]
    if (typeof(fn) == "closure" && !isNamespace(environment(fn))) code[[name]] <- neverCompiled(fn, environment(fn))
  }
}

neverCompiled <- function(fn, env) {
  interpreted <- assemble(c(opcodes$CALLSPECIAL, 0L), list(call("{", body(fn))))
  as.function.default(c(formals(fn), list(interpreted)), env)
}

# Binds `name` in `home` to a promise of `code`. The delayedAssign() of R code would unwrap byte code.
bindPromise <- function(name, code, env, home) .Internal(delayedAssign(name, code, env, home))

# The bindings as a list, with no promise forced. Index it with `[`: a variable would force its element.
rawBindings <- function(env, names) .Internal(getVarsFromFrame(names, env, FALSE))

promiseOf <- function(code, env, isForced = FALSE) {
  home <- new.env(hash = FALSE, parent = emptyenv())
  bindPromise("promise", code, env, home)
  if (isForced) home$promise
  unname(rawBindings(home, "promise"))
}

# Unlike eval(), this adds no frame in which on.exit() or return() would take hold.
evaluateIn <- function(env, code) {
  bindPromise("value", code, env, environment())
  value
}

# The `...` of a frame as a list of promises: a call is begun, and its arguments are taken instead.
dotsOf <- function(frame) {
  instructions <- c(opcodes$LDCONST, 1L, opcodes$CHECKFUN, opcodes$DODOTS, opcodes$POP)
  as.list(evaluateIn(frame, assemble(instructions, list(NULL, dotsOf))))
}

# The other way: a list of one `...`.
asDots <- function(args) {
  frame <- evaluateIn(baseenv(), codeForCall(quote(dots()), function(...) environment(), args))
  unname(rawBindings(frame, "..."))
}

deepCopy <- function(x) {
  shared <- list(x)
  as.vector(shared, "expression")[[1L]]
}

# None of the above is promised by R, so it is tried before anything relies on it.
checkInternals <- function() {
  probe <- function(first, ...) list(sys.call(), substitute(first), first, length(dotsOf(environment())))
  args <- c(promiseOf(codeForValue(quote(shown), 1), baseenv()), list(second = 2))
  column <- c(1, 2)
  works <- function() {
    found <- evaluateIn(baseenv(), codeForCall(quote(written()), probe, args))
    isCopied <- !identical(.Internal(address(deepCopy(list(column))[[1L]])), .Internal(address(column)))
    isCopied && identical(found, list(quote(written()), quote(shown), 1, 1L))
  }
  if (isTRUE(try(works(), silent = TRUE))) return()
  cat("the internals of R", format(getRversion()), "are not those that rscope knows\n", file = stderr())
  quit(status = 1L)
}
