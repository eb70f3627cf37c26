new_formula <- function(lhs, rhs, env = caller_env()) {
  formula <- if (is.null(lhs)) call("~", rhs) else call("~", lhs, rhs)
  structure(formula, class = "formula", .Environment = env)
}

is_formula <- function(x, scoped = NULL, lhs = NULL) {
  is.call(x) && identical(unclass(x)[[1L]], quote(`~`)) &&
    (is.null(scoped) || scoped == (is.environment(attr(x, ".Environment")) && inherits(x, "formula"))) &&
    (is.null(lhs) || lhs == (length(x) > 2L))
}

is_bare_formula <- function(x, scoped = TRUE, lhs = NULL) {
  is_formula(x, scoped, lhs) && (!is.object(x) || identical(class(x), "formula"))
}

.checkFormula <- function(f, call = parent.frame()) {
  if (!is_formula(f)) abort("`x` must be a formula", call = call)
}

f_rhs <- function(f) {
  .checkFormula(f)
  unclass(f)[[length(f)]]
}

f_lhs <- function(f) {
  .checkFormula(f)
  if (length(f) > 2L) f[[2L]] else NULL
}

f_env <- function(f) {
  .checkFormula(f)
  attr(f, ".Environment")
}

.withSides <- function(f, lhs, rhs) `attributes<-`(new_formula(lhs, rhs, NULL), attributes(f))

`f_rhs<-` <- function(x, value) .withSides(x, f_lhs(x), value)

`f_lhs<-` <- function(x, value) .withSides(x, value, f_rhs(x))

`f_env<-` <- function(x, value) {
  .checkFormula(x)
  `attr<-`(x, ".Environment", value)
}

f_text <- function(x, width = 60L, nlines = Inf) expr_text(f_rhs(x), width, nlines)

f_name <- function(x) expr_name(f_rhs(x))

f_label <- function(x) expr_label(f_rhs(x))
