# Functions that take a function and return a changed one.

.reportError <- function(error, quiet) {
  if (!quiet) {
    message("Error: ", conditionMessage(error))
  }
}

safely <- function(.f, otherwise = NULL, quiet = TRUE) {
  .f <- as_mapper(.f)
  force(otherwise)
  force(quiet)
  function(...) {
    tryCatch(list(result = .f(...), error = NULL), error = function(error) {
      .reportError(error, quiet)
      list(result = otherwise, error = error)
    })
  }
}

possibly <- function(.f, otherwise = NULL, quiet = TRUE) {
  .f <- as_mapper(.f)
  force(otherwise)
  force(quiet)
  function(...) {
    tryCatch(.f(...), error = function(error) {
      .reportError(error, quiet)
      otherwise
    })
  }
}

quietly <- function(.f) {
  .f <- as_mapper(.f)
  function(...) {
    warnings <- character()
    messages <- character()
    output <- utils::capture.output(result <- withCallingHandlers(
      .f(...),
      warning = function(condition) {
        warnings <<- c(warnings, conditionMessage(condition))
        invokeRestart("muffleWarning")
      },
      message = function(condition) {
        messages <<- c(messages, conditionMessage(condition))
        invokeRestart("muffleMessage")
      }
    ))
    output <- paste(output, collapse = "\n")
    list(result = result, output = output, warnings = warnings, messages = messages)
  }
}

negate <- function(.p) {
  .p <- as_mapper(.p)
  function(...) !.p(...)
}

compose <- function(..., .dir = c("backward", "forward")) {
  stages <- lapply(list2(...), function(f) as_closure(if (is.character(f)) match.fun(f) else f))
  if (arg_match(.dir) == "backward") {
    stages <- rev(stages)
  }
  if (length(stages) == 0L) {
    stages <- list(function(x, ...) x)
  }
  composed <- function(...) {
    value <- stages[[1L]](...)
    for (stage in stages[-1L]) {
      value <- forceAndCall(1L, stage, value)
    }
    value
  }
  structure(composed, class = c("purrr_function_compose", "function"))
}

print.purrr_function_compose <- function(x, ...) {
  cat("<composed>\n")
  stages <- environment(x)$stages
  for (i in seq_along(stages)) {
    cat(if (i > 1L) "\n", i, ". ", sep = "")
    print(stages[[i]], ...)
  }
  invisible(x)
}

# The given arguments are evaluated anew at each call. `... = ` marks the place of later ones.
partial <- function(.f, ..., .env, .lazy, .first) {
  .refuseGiven("partial", .env = !missing(.env), .lazy = !missing(.lazy), .first = !missing(.first))
  if (!is.function(.f) && !is_formula(.f)) abort(sprintf("`.f` must be a function, not %s.", .describe(.f)))
  name <- substitute(.f)
  .fn <- as_closure(.f)
  given <- as.list(enquos(..., .ignore_empty = "none"))
  place <- match("...", names(given), nomatch = length(given) + 1L)
  withDots <- function(arguments) append(arguments[-place], list(quote(...)), place - 1L)
  code <- lapply(given, function(argument) {
    if (!quo_is_missing(argument)) quo_get_expr(argument)
  })
  # Code from the caller's own environment goes in bare, so that `substitute()` in `.f` sees it.
  caller <- parent.frame()
  isForeign <- vapply(given, function(argument) {
    is.language(quo_get_expr(argument)) && !identical(quo_get_env(argument), caller)
  }, NA)
  arguments <- code
  arguments[isForeign] <- lapply(given[isForeign], function(x) as.call(list(eval_tidy, x)))
  scope <- new.env(parent = caller)
  head <- if (is.name(name)) name else quote(.fn)
  if (as.character(head) %in% unlist(lapply(code, all.names))) {
    head <- .fn
  } else {
    assign(as.character(head), .fn, envir = scope)
  }
  structure(
    as.function(c(alist(... = ), as.call(c(list(head), withDots(arguments)))), scope),
    body = as.call(c(list(name), withDots(code))),
    class = c("purrr_function_partial", "function")
  )
}

print.purrr_function_partial <- function(x, ...) {
  cat("<partialised>\n")
  print(as.function(c(alist(... = ), attr(x, "body")), globalenv()), ...)
  invisible(x)
}
