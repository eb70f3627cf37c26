# The injection operators, which mean something only to a function that defuses its arguments.

`!!` <- function(x) abort("`!!` can only be used within a defused argument.", call = parent.frame())

`!!!` <- function(x) abort("`!!!` can only be used within dynamic dots.", call = parent.frame())

`:=` <- function(x, y) abort("`:=` can only be used within dynamic dots.", call = parent.frame())

UQ <- function(x) abort("`UQ()` can only be used within a defused argument.")

UQS <- function(x) abort("`UQS()` can only be used within dynamic dots.")

inject <- function(expr, env = caller_env()) eval_bare(enexpr(expr), env)

qq_show <- function(expr) expr_print(enexpr(expr))

expr_interp <- function(x, env = NULL) {
  kind <- if (is_formula(x)) "formula" else typeof(x)
  scope <- env %||% switch(kind, formula = , closure = environment(x), parent.frame())
  switch(kind,
    formula = `[[<-`(x, length(x), .inject(f_rhs(x), scope)),
    closure = `body<-`(x, value = .inject(body(x), scope)),
    .inject(x, scope)
  )
}

# What `!!!` splices of anything but a bare vector.
.spliceable <- function(x) {
  if (is_call(x, "{") && !is_quosure(x)) return(as.list(x)[-1L])
  if (is_symbolic(x)) {
    warn(.frequency = "once", .frequency_id = "splicing code", c(
      "Unquoting language objects with `!!!` is deprecated as of rlang 0.4.0.",
      i = "Please use `!!` instead."
    ))
    return(list(x))
  }
  if (!is_vector(x)) {
    abort(sprintf("Can't splice an object of type `%s` because it is not a vector", typeof(x)), call = NULL)
  }
  set_names(lapply(seq_along(x), function(index) x[[index]]), names(x))
}

englue <- function(x) {
  if (!grepl("{{", x, fixed = TRUE)) {
    abort(c("Must use `{{`.", i = "Use `glue::glue()` for interpolation with `{`."))
  }
  .interpolateName(x, parent.frame())
}

# In the name before `:=`, `{x}` is a value and `{{ x }}` is the label of an argument.
.interpolateName <- function(template, env) {
  if (length(template) != 1L || !grepl("{", template, fixed = TRUE)) return(template)
  fields <- gregexpr("\\{\\{[^{}]*\\}\\}|\\{[^{}]*\\}", template)
  regmatches(template, fields) <- list(vapply(regmatches(template, fields)[[1L]], function(field) {
    code <- str2lang(field)
    if (startsWith(field, "{{")) return(as_label(.inject(code, env)))
    text <- as.character(eval(code, env))
    if (length(text) == 1L) return(text)
    abort(sprintf("The glue string must be size 1, not %d.", length(text)), call = NULL)
  }, ""))
  template
}
