arg_match <- function(arg, values = NULL, ..., multiple = FALSE, error_arg = caller_arg(arg),
                      error_call = caller_env()) {
  check_dots_empty0(...)
  name <- substitute(arg)
  if (!is.symbol(name)) abort(sprintf("`arg` must be a symbol, not %s.", .describe(name)))
  force(error_arg)
  if (is.null(values)) values <- eval(formals(frame_fn(parent.frame()))[[as.character(name)]], parent.frame())
  if (!is.character(arg)) {
    abort(sprintf("`%s` must be a character vector, not %s.", error_arg, .describe(arg)), call = error_call)
  }
  if (multiple) return(vapply(arg, arg_match0, "", values, error_arg, error_call, USE.NAMES = FALSE))
  if (length(arg) > 1L && !setequal(arg, values)) .refuseChoice(arg[[1L]], values, error_arg, error_call)
  arg_match0(arg, values, error_arg, error_call)
}

arg_match0 <- function(arg, values, arg_nm = caller_arg(arg), error_call = caller_env()) {
  if (!is.character(arg) || (length(arg) != 1L && !setequal(arg, values))) {
    abort("`arg` must be a string or have the same length as `values`.", call = error_call)
  }
  if (!arg[[1L]] %in% values) .refuseChoice(arg, values, arg_nm, error_call)
  arg[[1L]]
}

.refuseChoice <- function(choice, values, name, call) {
  quoted <- function(text) encodeString(text, quote = "\"")
  wanted <- paste0(if (length(values) > 1L) "one of ", .enumerate(quoted(values), "or"))
  guess <- .nearestChoice(choice, values)
  abort(call = call, c(
    sprintf("`%s` must be %s, not %s.", name, wanted, quoted(choice)),
    i = if (!is.na(guess)) sprintf("Did you mean %s?", quoted(guess))
  ))
}

.nearestChoice <- function(choice, values) {
  if (is.na(choice)) return(NA)
  partial <- pmatch(choice, values)
  if (!is.na(partial)) return(values[[partial]])
  distances <- utils::adist(tolower(choice), tolower(values)) / nchar(values)
  if (min(distances) <= 0.5) values[[which.min(distances)]] else NA
}

check_required <- function(x, arg = caller_arg(x), call = caller_env()) {
  if (missing(x)) abort(sprintf("`%s` is absent but must be supplied.", arg), call = call)
  invisible(TRUE)
}

check_exclusive <- function(..., .require = TRUE, .frame = caller_env(), .call = .frame) {
  labels <- vapply(exprs(...), as_string, "", USE.NAMES = FALSE)
  if (length(labels) < 2L) abort("Must supply at least two arguments.")
  given <- labels[!vapply(labels, function(label) eval(call("missing", as.symbol(label)), .frame), NA)]
  if (length(given) == 1L) return(given)
  if (length(given) == 0L && !.require) return("")
  choices <- .enumerate(sprintf("`%s`", labels), "or")
  if (length(given) == 0L) abort(sprintf("One of %s must be supplied.", choices), call = .call)
  abort(call = .call, c(
    sprintf("Exactly one of %s must be supplied.", choices),
    x = if (length(given) < length(labels)) {
      sprintf("%s were supplied together.", .enumerate(sprintf("`%s`", given), "and"))
    }
  ))
}
