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
  if (!missing(signature)) .unsupported("argument 'signature' of 'trace'")
  if (!isFALSE(edit)) .unsupported("argument 'edit' of 'trace'")
  name <- .tracedName(what, substitute(what))
  home <- .functionHome(name, if (is.function(where)) environment(where) else where)
  original <- get(name, home)
  if (inherits(original, "functionWithTrace")) original <- attr(original, "original")
  if (is.primitive(original)) .unsupported("tracing a primitive function")
  announces <- missing(print) || print
  code <- body(original)
  if (missing(tracer) && missing(exit)) {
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
  assign(name, traced, envir = home)
  if (missing(tracer) && missing(exit)) invisible(NULL) else name
}

untrace <- function(what, signature = NULL, where = topenv(parent.frame())) {
  if (!is.null(signature)) .unsupported("argument 'signature' of 'untrace'")
  name <- .tracedName(what, substitute(what))
  home <- .functionHome(name, if (is.function(where)) environment(where) else where)
  traced <- get(name, home)
  if (inherits(traced, "functionWithTrace")) assign(name, attr(traced, "original"), envir = home)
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
