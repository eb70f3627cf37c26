new_quosure <- function(expr, env = caller_env()) {
  if (!is.environment(env)) abort("`env` must be an environment")
  `attributes<-`(as.call(list(quote(`~`), expr)), list(class = c("quosure", "formula"), .Environment = env))
}

is_quosure <- function(x) inherits(x, "quosure")

as_quosure <- function(x, env = NULL) {
  if (is_quosure(x)) return(x)
  if (is_bare_formula(x)) return(new_quosure(f_rhs(x), f_env(x) %||% env))
  if (!is_symbolic(x)) return(new_quosure(x, emptyenv()))
  new_quosure(x, env %||% parent.frame())
}

.checkQuosure <- function(quo, call = parent.frame()) {
  if (!inherits(quo, "quosure")) abort("`quo` must be a quosure", call = call)
}

quo_get_expr <- function(quo) {
  .checkQuosure(quo)
  unclass(quo)[[2L]]
}

quo_get_env <- function(quo) {
  .checkQuosure(quo)
  attr(quo, ".Environment")
}

quo_set_expr <- function(quo, expr) new_quosure(expr, quo_get_env(quo))

quo_set_env <- function(quo, env) {
  .checkQuosure(quo)
  if (!is.environment(env)) abort("`env` must be an environment")
  `attr<-`(quo, ".Environment", env)
}

quo_is_missing <- function(quo) identical(quo_get_expr(quo), quote(expr = ))

quo_is_symbol <- function(quo, name = NULL) is_symbol(quo_get_expr(quo), name)

quo_is_call <- function(quo, name = NULL, n = NULL, ns = NULL) is_call(quo_get_expr(quo), name, n, ns)

quo_is_symbolic <- function(quo) is_symbolic(quo_get_expr(quo))

quo_is_null <- function(quo) is.null(quo_get_expr(quo))

quo_squash <- function(quo, warn = FALSE) {
  if (is_quosure(quo)) return(quo_squash(quo_get_expr(quo), warn))
  if (!is.call(quo)) return(quo)
  for (index in seq_along(quo)) {
    if (!is.call(quo[[index]])) next
    if (!isFALSE(warn) && is_quosure(quo[[index]])) {
      warn(if (is.character(warn)) warn else "Collapsing inner quosure")
      warn <- FALSE
    }
    quo[index] <- list(quo_squash(quo[[index]], warn))
  }
  quo
}

quo_expr <- function(quo, warn = FALSE) quo_squash(quo, warn)

get_expr <- function(x, default = x) {
  if (is_quosure(x)) return(quo_get_expr(x))
  if (is_formula(x, scoped = TRUE, lhs = FALSE)) f_rhs(x) else default
}

set_expr <- function(x, value) {
  if (is_quosure(x)) return(quo_set_expr(x, value))
  if (is_formula(x, scoped = TRUE, lhs = FALSE)) `f_rhs<-`(x, value) else value
}

print.quosure <- function(x, ...) {
  code <- expr_deparse(x, width = getOption("width") - 11L)
  margins <- c("expr: ", rep("        ", length(code) - 1L))
  writeLines(c("<quosure>", paste0(margins, code), paste("env: ", env_label(quo_get_env(x)))))
  invisible(x)
}

str.quosure <- function(object, ...) utils::str(unclass(object), ...)

as.character.quosure <- function(x, ...) as.character(unclass(x))
