.asQuosureList <- function(x) `class<-`(x, c("quosures", "list"))

new_quosures <- function(x) {
  if (!is.list(x) || !all(vapply(x, is_quosure, NA))) abort("Expected a list of quosures")
  .asQuosureList(`names<-`(x, names2(x)))
}

as_quosures <- function(x, env, named = FALSE) {
  quosures <- lapply(x, as_quosure, env = env)
  new_quosures(if (named) exprs_auto_name(quosures) else quosures)
}

is_quosures <- function(x) inherits(x, "quosures")

`[.quosures` <- function(x, i) .asQuosureList(unclass(x)[i])

c.quosures <- function(..., recursive = FALSE) {
  .refuseGiven("c", recursive = recursive)
  joined <- do.call(c, lapply(list(...), function(part) if (is_quosures(part)) unclass(part) else part), TRUE)
  if (all(vapply(joined, is_quosure, NA))) new_quosures(joined) else joined
}

as.list.quosures <- function(x, ...) unclass(x)

print.quosures <- function(x, ...) {
  cat("<list_of<quosure>>\n\n")
  print(unclass(x), ...)
  invisible(x)
}
