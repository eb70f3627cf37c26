.tracing <- list2env(list(isOn = TRUE))

tracingState <- function(on = NULL) {
  previous <- .tracing$isOn
  if (!is.null(on)) .tracing$isOn <- isTRUE(on)
  previous
}

.traceHeading <- function(call, moment) {
  lines <- deparse(call)
  paste(c("Tracing", lines[1L], if (length(lines) > 1L) "....", moment, ""), collapse = " ")
}

# What a tracer calls is not traced.
.doTrace <- function(expr, msg) {
  if (!.tracing$isOn) return(NULL)
  .tracing$isOn <- FALSE
  on.exit(.tracing$isOn <- TRUE)
  if (!missing(msg)) writeLines(.traceHeading(sys.call(sys.parent()), msg))
  eval.parent(substitute(expr))
  NULL
}

trace <- function(what, tracer, exit, at, print, signature, where = topenv(parent.frame()),
                  edit = FALSE) {
  plan <- list(
    entry = if (!missing(tracer)) list(.tracerCode(tracer, substitute(tracer))),
    exit = if (!missing(exit)) list(.tracerCode(exit, substitute(exit))),
    steps = if (!missing(at)) at, announces = missing(print) || print, edit = edit
  )
  onlyReports <- missing(tracer) && missing(exit) && isFALSE(edit)
  targets <- .tracedNames(what, substitute(what))
  if (is.function(what) && is.call(substitute(what)) && missing(where)) where <- what
  for (name in targets) {
    place <- .tracedPlace(name, if (!missing(signature)) signature, where)
    original <- .untraced(place$get())
    place$set(.tracedFunction(original, name, if (!onlyReports) plan))
    if (!onlyReports) .announceTracing("Tracing", name, place)
  }
  if (onlyReports) invisible(NULL) else targets
}

untrace <- function(what, signature = NULL, where = topenv(parent.frame())) {
  if (is.function(what) && is.call(substitute(what)) && missing(where)) where <- what
  for (name in .tracedNames(what, substitute(what))) {
    place <- .tracedPlace(name, signature, where)
    traced <- place$get()
    if (!inherits(traced, "functionWithTrace")) next
    place$set(.untraced(traced))
    if (!identical(body(traced)[[2L]], .callReport)) .announceTracing("Untracing", name, place)
  }
  invisible(NULL)
}

.untraced <- function(fn) if (inherits(fn, "functionWithTrace")) attr(fn, "original") else fn

# A package's code is compiled in GNU R, and of a call from there it reports only the name.
.callReport <- quote(if (tracingState()) {
  cat("trace: ")
  writeLines(deparse1(if (isNamespace(topenv(parent.frame()))) sys.call()[[1L]] else sys.call()))
})

# With no `plan`, the function only reports its calls.
.tracedFunction <- function(original, name, plan) {
  traced <- if (is.primitive(original)) .closureForPrimitive(original) else original
  code <- body(if (is.null(plan) || isFALSE(plan$edit)) traced else .editedFunction(traced, name, plan$edit))
  if (is.null(plan)) code <- call("{", .callReport, code)
  if (!is.null(plan$entry)) code <- .withTracer(code, plan$entry[[1L]], plan$steps, plan$announces)
  if (!is.null(plan$exit)) {
    code <- call("{", call("on.exit", .traceCall(plan$exit[[1L]], "on exit", plan$announces)), code)
  }
  body(traced, envir = environment(traced)) <- code
  methods:::.withOriginal(.givePositions(traced), original)
}

.closureForPrimitive <- function(primitive) {
  if (typeof(primitive) == "special" || is.null(args(primitive))) {
    .refuse("tracing a primitive that does not evaluate its arguments")
  }
  arguments <- formals(args(primitive))
  passed <- lapply(names(arguments), as.name)
  followsDots <- cumsum(c(FALSE, names(arguments) == "..."))[seq_along(arguments)] > 0L
  names(passed) <- ifelse(followsDots, names(arguments), "")
  as.function(c(arguments, as.call(c(primitive, passed))), .BaseNamespaceEnv)
}

.editedFunction <- function(original, name, edit) {
  editor <- if (isTRUE(edit)) getOption("editor") else edit
  if (!is.function(editor)) .refuse("an external editor in 'trace'")
  edited <- editor(name = original, file = "", title = name)
  if (!identical(names(formals(edited)), names(formals(original)))) {
    stop("the editing in trace() can only change the body of the function", call. = FALSE)
  }
  edited
}

# A tracer is given as code, as a function, or as the name of one.
.tracerCode <- function(tracer, written) {
  if (is.character(tracer)) return(call(tracer))
  if (is.expression(tracer)) {
    return(if (length(tracer) == 1L) tracer[[1L]] else as.call(c(quote(`{`), as.list(tracer))))
  }
  if (!is.function(tracer)) return(tracer)
  as.call(list(if (is.name(written)) written else tracer))
}

.traceCall <- function(action, moment, announces) {
  as.call(c(quote(.doTrace), list(action), if (announces) moment))
}

.withTracer <- function(code, action, steps, announces) {
  if (is.null(steps)) return(call("{", .traceCall(action, "on entry", announces), code))
  for (step in steps) {
    moment <- paste("step", paste(step, collapse = ","))
    code[[step]] <- call("{", .traceCall(action, moment, announces), code[[step]])
  }
  code
}
