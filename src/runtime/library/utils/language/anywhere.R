# Finding an object whether or not it is visible.

getAnywhere <- function(x) {
  name <- if (is.name(substitute(x))) as.character(substitute(x)) else x
  holding <- function(envs) Filter(function(env) exists(name, env, inherits = FALSE), envs)
  namespaces <- loadedNamespaces()
  visible <- holding(sapply(search(), as.environment, simplify = FALSE))
  hidden <- holding(structure(lapply(namespaces, asNamespace), names = paste0("namespace:", namespaces)))
  objects <- c(lapply(visible, `[[`, name), .asRegisteredMethod(name), lapply(hidden, `[[`, name))
  isRepeat <- function(i) any(vapply(objects[seq_len(i - 1L)], identical, NA, objects[[i]]))
  found <- list(
    name = name, objs = objects, where = as.character(names(objects)),
    visible = seq_along(objects) <= length(visible), dups = vapply(seq_along(objects), isRepeat, NA)
  )
  structure(found, class = "getAnywhere")
}

.asRegisteredMethod <- function(name) {
  method <- get0(name, globalenv(), mode = "function") %||% .registeredS3Methods()[[name]]
  generic <- .genericOfMethod(name, globalenv())
  if (is.null(method) || is.null(generic)) return(NULL)
  home <- topenv(environment(method))
  origin <- if (isNamespace(home)) paste(" from namespace", environmentName(home))
  structure(list(method), names = paste0("registered S3 method for ", generic, origin))
}

print.getAnywhere <- function(x, ...) {
  count <- sum(!x$dups)
  places <- paste0("  ", x$where, "\n", collapse = "")
  if (count == 0L) {
    cat("no object named", sQuote(x$name), "was found\n")
  } else if (count == 1L) {
    cat("A single object matching", sQuote(x$name), "was found\n")
    cat("It was found in the following places\n", places, "with value\n\n", sep = "")
    print(x$objs[[1L]])
  } else {
    cat(count, "differing objects matching", sQuote(x$name), "were found\n")
    cat("in the following places\n", places, "Use [] to view one of them\n", sep = "")
  }
  invisible(x)
}

`[.getAnywhere` <- function(x, i) {
  .insist(is.numeric(i), "only numeric indices can be used")
  pick <- if (length(i) == 1L) .subset2 else .subset
  pick(x$objs, i)
}

argsAnywhere <- function(x) {
  found <- do.call(getAnywhere, list(if (is.name(substitute(x))) substitute(x) else x))
  distinct <- found$objs[!found$dups]
  if (length(distinct) == 1L) args(distinct[[1L]]) else if (length(distinct) > 1L) lapply(distinct, args)
}
