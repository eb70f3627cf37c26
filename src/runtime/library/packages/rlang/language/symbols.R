# Symbols, and code from text.

sym <- function(x) {
  if (is.symbol(x)) return(x)
  if (!is_string(x)) abort(sprintf("Can't convert %s to a symbol.", .describe(x)))
  if (nzchar(x)) as.symbol(x) else quote(expr = )
}

syms <- function(x) lapply(x, sym)

data_sym <- function(x) call("$", quote(.data), sym(x))

data_syms <- function(x) lapply(x, data_sym)

as_string <- function(x) {
  if (is_string(x)) return(as.vector(x))
  if (!is.symbol(x)) abort(sprintf("Can't convert %s to a string.", .describe(x)))
  as.character(x)
}

as_name <- function(x) as_string(if (is_quosure(x)) quo_get_expr(x) else x)

is_symbol <- function(x, name = NULL) is.symbol(x) && (is.null(name) || as.character(x) %in% name)

is_symbolic <- function(x) is.symbol(x) || is.call(x)

is_syntactic_literal <- function(x) {
  if (is.null(x)) return(TRUE)
  if (!is.atomic(x) || is.raw(x) || length(x) != 1L || !is.null(attributes(x))) return(FALSE)
  !is.complex(x) || is.na(x) || Re(x) == 0
}

is_expression <- function(x) {
  if (is.symbol(x) || is_syntactic_literal(x)) return(TRUE)
  if (!is.call(x) || !is.null(attributes(zap_srcref(x)))) return(FALSE)
  parts <- if (is_call(x, "function")) c(x[[2L]], x[[3L]]) else as.list(x)
  all(vapply(parts, is_expression, NA))
}

parse_exprs <- function(x) {
  if (inherits(x, "connection")) {
    if (!isOpen(x)) on.exit(close(x))
    return(as.list(parse(x, keep.source = FALSE)))
  }
  if (!is.character(x)) abort("`x` must be a character vector or an R connection.")
  parsed <- lapply(x, function(text) as.list(parse(text = text, keep.source = FALSE)))
  `names<-`(do.call(c, c(list(list()), unname(parsed))), rep(names(x), lengths(parsed)))
}

parse_expr <- function(x) {
  parsed <- parse_exprs(if (is.character(x)) paste(x, collapse = "\n") else x)
  if (length(parsed) != 1L) {
    abort(sprintf("`x` must contain exactly 1 expression, not %d.", length(parsed)))
  }
  parsed[[1L]]
}

parse_quo <- function(x, env = global_env()) new_quosure(parse_expr(x), as_environment(env))

parse_quos <- function(x, env = global_env()) {
  new_quosures(lapply(parse_exprs(x), new_quosure, as_environment(env)))
}

zap_srcref <- function(x) {
  if (is_closure(x)) return(utils::removeSource(x))
  if (!is.call(x)) return(x)
  for (name in c("srcref", "srcfile", "wholeSrcref")) attr(x, name) <- NULL
  if (is_call(x, "function")) x[4L] <- list(NULL)
  for (index in seq_along(x)) if (is.call(x[[index]])) x[[index]] <- zap_srcref(x[[index]])
  x
}
