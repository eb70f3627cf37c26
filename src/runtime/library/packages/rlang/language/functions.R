new_function <- function(args, body, env = caller_env()) {
  if (!is_named2(args)) abort("All formal parameters in `args` must be named")
  as.function(c(as.list(args), list(body)), envir = env)
}

as_function <- function(x, env = global_env(), ..., arg = caller_arg(x), call = caller_env()) {
  if (...length() > 0L) check_dots_empty()
  if (is.function(x)) return(x)
  if (is_quosure(x)) {
    return(function(...) eval_tidy(x, list(. = ..1, .x = ..1, .y = if (...length() > 1L) ..2)))
  }
  if (is_formula(x)) {
    if (length(x) > 2L) {
      abort(sprintf("Can't convert `%s`, a two-sided formula, to a function.", arg), call = call)
    }
    lambda <- as.function(c(alist(... = , .x = ..1, .y = ..2, . = ..1), list(x[[2L]])), f_env(x) %||% env)
    return(`class<-`(lambda, c("rlang_lambda_function", "function")))
  }
  if (is_string(x)) return(get(x, envir = env, mode = "function"))
  abort(sprintf("Can't convert `%s`, %s, to a function.", arg, .describe(x)), call = call)
}

is_lambda <- function(x) inherits(x, "rlang_lambda_function")

print.rlang_lambda_function <- function(x, ...) {
  cat("<lambda>\n")
  NextMethod()
}

as_closure <- function(x, env = caller_env()) {
  fn <- as_function(x, env)
  if (!is.primitive(fn)) return(fn)
  name <- prim_name(fn)
  if (name == "$") return(function(.x, .i) eval(call("$", quote(.x), as_string(.i))))
  if (name %in% c("[", "[[")) return(function(.x, ...) fn(.x, ...))
  if (is.null(args(fn)) && !name %in% c(":", "&&", "||")) return(function(...) fn(...))
  if (!grepl("^[[:alpha:].]", name)) return(.operatorClosure(fn))
  parameters <- formals(args(fn))
  isRequired <- vapply(parameters, is_missing, NA) & names(parameters) != "..."
  # One such as `rep` does without arguments that have no default, but not once they are passed as missing.
  if (sum(isRequired) > 2L) return(function(...) fn(...))
  passed <- syms(names(parameters))
  isAfterDots <- seq_along(passed) > match("...", names(parameters), length(passed))
  if (any(isAfterDots)) names(passed) <- ifelse(isAfterDots, names(parameters), "")
  new_function(parameters, call2(fn, !!!passed), globalenv())
}

# An operator takes its operands by position, as `e1` and `e2`, or as `.x` and `.y`.
.operatorClosure <- function(operator) {
  function(e1, e2, .x = e1, .y = e2) {
    if (!missing(e1) && !missing(.x)) abort("Can't supply both `e1` and `.x` to binary operator.")
    if (!missing(e2) && !missing(.y)) abort("Can't supply both `e2` and `.y` to binary operator.")
    if (missing(e2) && missing(.y)) operator(.x) else operator(.x, .y)
  }
}

is_function <- function(x) is.function(x)

is_closure <- function(x) typeof(x) == "closure"

is_primitive <- function(x) is.primitive(x)

is_primitive_eager <- function(x) typeof(x) == "builtin"

is_primitive_lazy <- function(x) typeof(x) == "special"

prim_name <- function(prim) {
  if (!is.primitive(prim)) abort("`prim` must be a primitive function.")
  str2lang(deparse(prim))[[2L]]
}

.checkClosure <- function(fn, call = parent.frame()) {
  if (!is_closure(fn)) abort(sprintf("`fn` must be an R function, not %s.", .describe(fn)), call = call)
}

fn_fmls <- function(fn = caller_fn()) {
  .checkClosure(fn)
  formals(fn)
}

fn_fmls_names <- function(fn = caller_fn()) names(fn_fmls(fn))

fn_fmls_syms <- function(fn = caller_fn()) {
  labels <- as.character(fn_fmls_names(fn))
  set_names(syms(labels), replace(labels, labels == "...", ""))
}

fn_body <- function(fn = caller_fn()) {
  .checkClosure(fn)
  if (is_call(body(fn), "{")) body(fn) else call("{", body(fn))
}

fn_env <- function(fn) {
  if (!is.function(fn)) abort(sprintf("`fn` must be a function, not %s.", .describe(fn)))
  environment(fn) %||% .BaseNamespaceEnv
}

.keepingAttributes <- function(fn, original) {
  `attributes<-`(fn, attributes(original)[names(attributes(original)) != "srcref"])
}

`fn_fmls<-` <- function(fn, value) .keepingAttributes(`formals<-`(fn, value = value), fn)

`fn_fmls_names<-` <- function(fn, value) `fn_fmls<-`(fn, `names<-`(fn_fmls(fn), value))

`fn_body<-` <- function(fn, value) .keepingAttributes(`body<-`(fn, value = value), fn)

`fn_env<-` <- function(x, value) `environment<-`(x, value)
