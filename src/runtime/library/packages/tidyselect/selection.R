# dplyr's language for choosing columns, offered to other functions.

eval_select <- function(expr, data, env = caller_env(), error_call = caller_env()) {
  dplyr:::.select(data, list(as_quosure(expr, env)), error_call)
}

vars_select <- function(.vars, ...) {
  chosen <- dplyr:::.select(as.list(set_names(.vars)), enquos(...), environment())
  set_names(.vars[chosen], names(chosen))
}

peek_vars <- function() dplyr:::.selectableNames()
