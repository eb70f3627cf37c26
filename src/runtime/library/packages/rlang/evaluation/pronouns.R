# `.data` and `.env`. Outside a mask they are stand-ins that refuse to be subset.

.data <- structure(list(), class = "rlang_fake_data_pronoun")

.env <- structure(list(), class = "rlang_fake_data_pronoun")

# The columns of a mask, from anything but a named list.
.maskColumns <- function(data, call) {
  if (is.environment(data)) return(as.list(data, all.names = TRUE))
  if (length(data) > 0L && is.null(names(data))) {
    abort("`data` must be uniquely named but does not have names", call = call)
  }
  as.list(data)
}

as_data_pronoun <- function(data) {
  source <- if (is.environment(data)) data else .maskColumns(data, environment())
  structure(list(source), class = "rlang_data_pronoun")
}

.pronounValue <- function(pronoun, name, call) {
  if (!is_string(name)) {
    abort(sprintf("Must subset the data pronoun with a string, not %s.", .describe(name)), call = call)
  }
  source <- .subset2(pronoun, 1L)
  if (is.environment(source)) source <- .homeInMask(source, name)
  if (!name %in% names(source)) {
    problem <- sprintf("Column `%s` not found in `.data`.", name)
    abort(problem, "rlang_error_data_pronoun_not_found", call = call)
  }
  .subset2(source, name)
}

# A mask ends at its top, and any other environment at itself.
.homeInMask <- function(env, name) {
  top <- get0(".top_env", env, inherits = FALSE) %||% env
  while (!exists(name, env, inherits = FALSE) && !identical(env, top)) env <- parent.env(env)
  env
}

`$.rlang_data_pronoun` <- function(x, name) .pronounValue(x, name, call("$", quote(.data), as.symbol(name)))

`[[.rlang_data_pronoun` <- function(x, i, ...) .pronounValue(x, i, call("[[", quote(.data), substitute(i)))

`[.rlang_data_pronoun` <- function(x, i, ...) {
  abort("`[` is not supported by the `.data` pronoun, use `[[` or $ instead.", call = NULL)
}

`$<-.rlang_data_pronoun` <- function(x, i, value) abort("Can't modify the data pronoun.", call = NULL)

`[[<-.rlang_data_pronoun` <- function(x, i, value) abort("Can't modify the data pronoun.", call = NULL)

names.rlang_data_pronoun <- function(x) abort("Can't take the `names()` of the `.data` pronoun.", call = NULL)

print.rlang_data_pronoun <- function(x, ...) {
  cat("<pronoun>\n")
  invisible(x)
}

`$.rlang_ctxt_pronoun` <- function(x, name) get(name, parent.env(.subset2(x, 1L)))

`[[.rlang_ctxt_pronoun` <- function(x, i, ...) get(i, parent.env(.subset2(x, 1L)))

`$<-.rlang_ctxt_pronoun` <- function(x, i, value) abort("Can't modify the context pronoun.", call = NULL)

`[[<-.rlang_ctxt_pronoun` <- function(x, i, value) abort("Can't modify the context pronoun.", call = NULL)

print.rlang_ctxt_pronoun <- print.rlang_data_pronoun

`$.rlang_fake_data_pronoun` <- function(x, name) {
  abort("Can't subset `.data` outside of a data mask context.", call = NULL)
}

`[[.rlang_fake_data_pronoun` <- function(x, i, ...) x$column

print.rlang_fake_data_pronoun <- print.rlang_data_pronoun
