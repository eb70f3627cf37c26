.tracing <- list2env(list(isOn = TRUE))

tracingState <- function(on = NULL) {
  previous <- .tracing$isOn
  if (!is.null(on)) .tracing$isOn <- isTRUE(on)
  previous
}

.doTrace <- function(expr, msg) {
  if (tracingState(FALSE)) {
    on.exit(tracingState(TRUE))
    if (!missing(msg)) {
      call <- deparse(sys.call(sys.parent(1L)))
      cat("Tracing", if (length(call) > 1L) paste(call[1L], "....") else call, msg, "\n")
    }
    eval.parent(substitute(expr))
  }
  NULL
}

trace <- function(what, tracer, exit, at, print, signature, where = topenv(parent.frame()),
                  edit = FALSE) {
  name <- .tracedName(what, substitute(what))
  place <- .tracedPlace(name, if (!missing(signature)) signature, where)
  original <- place$get()
  if (inherits(original, "functionWithTrace")) original <- attr(original, "original")
  if (is.primitive(original)) .unsupported("tracing a primitive function")
  announces <- missing(print) || print
  only_reports <- missing(tracer) && missing(exit) && isFALSE(edit)
  code <- body(if (isFALSE(edit)) original else .editedFunction(original, name, edit))
  if (only_reports) {
    code <- call("{", quote(cat("trace: ", deparse(sys.call()), "\n", sep = "")), code)
  }
  if (!missing(tracer)) {
    action <- .tracerCode(tracer, substitute(tracer))
    code <- .withTracer(code, action, if (!missing(at)) at, announces)
  }
  if (!missing(exit)) {
    action <- .traceCall(.tracerCode(exit, substitute(exit)), "on exit", announces)
    code <- call("{", call("on.exit", action), code)
  }
  traced <- original
  body(traced, envir = environment(original)) <- code
  attr(traced, "original") <- original
  class(traced) <- "functionWithTrace"
  place$set(traced)
  if (only_reports) invisible(NULL) else name
}

untrace <- function(what, signature = NULL, where = topenv(parent.frame())) {
  name <- .tracedName(what, substitute(what))
  place <- .tracedPlace(name, signature, where)
  traced <- place$get()
  if (inherits(traced, "functionWithTrace")) place$set(attr(traced, "original"))
  invisible(NULL)
}

print.functionWithTrace <- function(x, ...) {
  cat("Object with tracing code, class \"functionWithTrace\"\nOriginal definition: \n")
  print(attr(x, "original"))
  cat("\n## (to see the tracing code, look at body(object))\n")
  invisible(x)
}

.tracedName <- function(what, code) {
  if (is.character(what)) return(what)
  as.character(if (is.call(code)) code[[length(code)]] else code)
}

# How to read and replace the function to trace: a variable, or an S4 method.
.tracedPlace <- function(name, signature, where) {
  if (!is.null(signature)) {
    return(list(
      get = function() methods:::.methodToTrace(name, signature),
      set = function(fn) methods::setMethod(name, signature, fn, where = where)
    ))
  }
  home <- .functionHome(name, if (is.function(where)) environment(where) else where)
  list(get = function() get(name, home), set = function(fn) assign(name, fn, envir = home))
}

.editedFunction <- function(original, name, edit) {
  editor <- if (isTRUE(edit)) getOption("editor") else edit
  if (!is.function(editor)) .unsupported("an external editor in 'trace'")
  edited <- editor(name = original, file = "", title = name)
  if (!identical(names(formals(edited)), names(formals(original)))) {
    stop("the editing in trace() can only change the body of the function", call. = FALSE)
  }
  edited
}

.functionHome <- function(name, env) {
  while (!exists(name, env, mode = "function", inherits = FALSE)) {
    if (identical(env, emptyenv())) stop("no function ", sQuote(name), " found", call. = FALSE)
    env <- parent.env(env)
  }
  env
}

# A tracer is given as code, as a function, or as the name of one.
.tracerCode <- function(tracer, written) {
  if (is.character(tracer)) return(call(tracer))
  if (!is.function(tracer)) return(if (is.expression(tracer)) tracer[[1L]] else tracer)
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
