# Computing with a quosure as if it were its value is an error that says how to inject it.

Ops.quosure <- function(e1, e2) {
  isUnary <- missing(e2)
  operator <- .Generic
  usage <- function(quosure) {
    if (isUnary) return(paste0(operator, quosure))
    paste(if (is_quosure(e1)) quosure else "lhs", operator, if (is_quosure(e2)) quosure else "rhs")
  }
  if (.Generic == "!") abort("Quosures can only be unquoted within a quasiquotation context.", call = NULL)
  .refuseQuosure("Base operators are not defined for quosures. Do you need to unquote the\nquosure?", usage)
}

Math.quosure <- function(x, ...) .refuseQuosureCall("Math", .Generic)

Summary.quosure <- function(x, ...) .refuseQuosureCall("Summary", .Generic)

mean.quosure <- function(x, ...) .refuseQuosureCall("Summary", "mean")

median.quosure <- function(x, ...) .refuseQuosureCall("Summary", "median")

quantile.quosure <- function(x, ...) .refuseQuosureCall("Summary", "quantile")

.refuseQuosureCall <- function(group, name) {
  problem <- paste(group, "operations are not defined for quosures. Do you need to unquote\nthe quosure?")
  .refuseQuosure(problem, function(quosure) sprintf("%s(%s)", name, quosure))
}

.refuseQuosure <- function(problem, usage) {
  advice <- sprintf("# Bad: %s\n\n# Good: %s", usage("myquosure"), usage("!!myquosure"))
  abort(paste0(problem, "\n\n", advice), call = NULL)
}
