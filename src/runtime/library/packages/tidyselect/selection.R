# dplyr's language for choosing columns, offered to other functions.

eval_select <- function(expr, data, env = caller_env(), error_call = caller_env()) {
  dplyr:::.select(data, list(as_quosure(expr, env)), error_call)
}

vars_select <- function(.vars, ..., .include = character(), .exclude = character(), .strict = TRUE) {
  .refuseGiven("vars_select", .strict = !.strict)
  chosen <- dplyr:::.select(as.list(set_names(.vars)), enquos(...), environment())
  included <- set_names(match(.include, .vars), .include)
  chosen <- c(included[!included %in% c(chosen, NA)], chosen)
  chosen <- chosen[!.vars[chosen] %in% .exclude]
  set_names(.vars[chosen], names(chosen))
}

peek_vars <- function() dplyr:::.selectableNames()
