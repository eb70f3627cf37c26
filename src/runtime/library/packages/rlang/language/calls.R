call2 <- function(.fn, ..., .ns = NULL) {
  if (is.character(.fn)) {
    if (length(.fn) != 1L) abort("`.fn` must be a string")
    .fn <- as.symbol(.fn)
  }
  if (!is_callable(.fn)) abort("Can't create call to non-callable object")
  if (!is.null(.ns)) .fn <- call("::", sym(.ns), .fn)
  as.call(c(list(.fn), .nameDots(.collectDots("values", "trailing"), NULL)))
}

new_call <- function(car, cdr = NULL) as.call(c(list(car), cdr))

is_callable <- function(x) is_symbolic(x) || is.function(x)

.isNamespaced <- function(x) {
  is.call(x) && (identical(x[[1L]], quote(`::`)) || identical(x[[1L]], quote(`:::`)))
}

is_call <- function(x, name = NULL, n = NULL, ns = NULL) {
  if (!is.call(x) || (!is.null(n) && length(x) != n + 1L)) return(FALSE)
  head <- unclass(x)[[1L]]
  isQualified <- .isNamespaced(head)
  if (!is.null(ns) && !(if (isQualified) as.character(head[[2L]]) else "") %in% ns) return(FALSE)
  if (is.null(name)) return(TRUE)
  if (isQualified) head <- head[[3L]]
  is.symbol(head) && as.character(head) %in% as.character(c(name))
}

is_call_simple <- function(x, ns = NULL) {
  x <- get_expr(maybe_missing(x, NULL))
  if (!is.call(x) || .isNamespaced(x)) return(FALSE)
  if (.isNamespaced(x[[1L]])) !isFALSE(ns) else is.symbol(x[[1L]]) && !isTRUE(ns)
}

.bareCall <- function(x, arg = "call", call = parent.frame()) {
  code <- get_expr(x)
  if (is.call(code)) return(code)
  abort(sprintf("`%s` must be a defused call, not %s.", arg, .describe(code)), call = call)
}

call_name <- function(call) {
  call <- .bareCall(call)
  if (!is_call_simple(call)) return(NULL)
  as.character(if (is.symbol(call[[1L]])) call[[1L]] else call[[1L]][[3L]])
}

call_ns <- function(call) {
  head <- .bareCall(call)[[1L]]
  if (.isNamespaced(head)) as.character(head[[2L]]) else NULL
}

call_args <- function(call) {
  args <- as.list(.bareCall(call))[-1L]
  `names<-`(args, names2(args))
}

call_args_names <- function(call) names2(call_args(call))

call_fn <- function(call, env = caller_env()) {
  head <- .bareCall(call)[[1L]]
  if (is_formula(call, scoped = TRUE)) env <- get_env(call)
  if (is.symbol(head)) get(as.character(head), env, mode = "function") else eval(head, env)
}

call_inspect <- function(...) match.call()

call_standardise <- function(call, env = caller_env()) {
  fn <- call_fn(call, env)
  if (is.primitive(fn)) call else set_expr(call, match.call(fn, get_expr(call), envir = env))
}

call_match <- function(call = NULL, fn = NULL, ..., defaults = FALSE, dots_env = NULL, dots_expand = TRUE) {
  check_dots_empty0(...)
  if (is.null(call)) {
    call <- frame_call(parent.frame())
    fn <- fn %||% frame_fn(parent.frame())
    dots_env <- dots_env %||% parent.frame(2L)
  }
  if (is.null(fn)) abort("`fn` must be supplied.")
  if (is.primitive(fn)) return(call)
  matched <- match.call(fn, call, dots_expand, dots_env %||% (function(...) environment())())
  if (!defaults) return(matched)
  absent <- formals(fn)[!names(formals(fn)) %in% c(names(matched), "...")]
  args <- c(as.list(matched)[-1L], absent)
  places <- match(names(args), names(formals(fn)), match("...", names(formals(fn))))
  as.call(c(matched[[1L]], args[order(places)]))
}

call_modify <- function(.call, ..., .homonyms = c("keep", "first", "last", "error"), .standardise = NULL,
                        .env = caller_env()) {
  # rlang itself no longer heeds the last two.
  changes <- .resolveHomonyms(.collectDots("values", "trailing"), .homonyms[[1L]])
  code <- .bareCall(.call, ".call")
  for (index in seq_along(changes)) {
    label <- names(changes)[[index]]
    if (label == "...") {
      code <- .withDots(code, changes[[index]])
    } else if (is_zap(changes[[index]])) {
      if (label == "") abort("Zap sentinels can't be unnamed")
      code <- code[names2(code) != label]
    } else if (label == "") {
      code <- as.call(c(as.list(code), changes[index]))
    } else {
      code[label] <- changes[index]
    }
  }
  set_expr(.call, code)
}

.withDots <- function(code, change) {
  isDots <- vapply(as.list(code), identical, NA, quote(...))
  if (is_zap(change)) return(code[!isDots])
  if (!is_missing(change)) abort("`...` arguments must be `zap()` or empty", call = parent.frame())
  if (any(isDots)) code else as.call(c(as.list(code), quote(...)))
}
