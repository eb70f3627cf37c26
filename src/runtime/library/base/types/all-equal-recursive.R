# `all.equal` for what has parts: lists, code, functions and environments.

all.equal.list <- function(target, current, ..., check.attributes = TRUE, use.names = TRUE) {
  found <- if (check.attributes) attr.all.equal(target, current, ...)
  target <- unclass(target)
  current <- unclass(current)
  if (!is.list(current) && !is.vector(current)) {
    return(c(found, "current is not list-like"))
  }
  shared <- min(length(target), length(current))
  if (length(target) != length(current)) {
    found <- .withoutLengths(found)
    found <- c(found, paste("Length mismatch: comparison on first", shared, "components"))
  }
  for (i in seq_len(shared)) {
    name <- names(target)[i]
    isNamed <- use.names && isTRUE(nzchar(name)) && identical(name, names(current)[i])
    verdict <- all.equal(
      target[[i]], current[[i]],
      check.attributes = check.attributes, use.names = use.names, ...
    )
    label <- if (isNamed) dQuote(name) else i
    found <- c(found, .differences(verdict, paste0("Component ", label, ": ")))
  }
  .verdict(found)
}

all.equal.language <- function(target, current, ...) {
  if (is.expression(target) && is.expression(current)) {
    return(all.equal.list(target, current, ...))
  }
  texts <- c(paste(deparse(target), collapse = "\n"), paste(deparse(current), collapse = "\n"))
  .verdict(c(
    if (mode(target) != mode(current)) {
      paste0("Modes of target, current: ", mode(target), ", ", mode(current))
    },
    if (texts[1L] == texts[2L]) {
      NULL
    } else if (startsWith(texts[2L], texts[1L])) {
      "target is a subset of current"
    } else if (startsWith(texts[1L], texts[2L])) {
      "current is a subset of target"
    } else {
      "target, current do not match when deparsed"
    }
  ))
}

all.equal.function <- function(target, current, check.environment = TRUE, ...) {
  .verdict(c(
    .differences(all.equal.language(target, current, ...)),
    if (check.environment && !identical(environment(target), environment(current))) {
      .differences(all.equal.environment(environment(target), environment(current), ...))
    }
  ))
}

# `.compared` holds the pairs under comparison, since environments may contain themselves.
all.equal.environment <- function(target, current, all.names = TRUE, evaluate = TRUE, ...,
                                  .compared = list()) {
  if (!evaluate) {
    .unsupported("argument 'evaluate' of 'all.equal.environment'")
  }
  if (!is.environment(target) || !is.environment(current)) {
    return(paste(if (is.environment(target)) "'current'" else "'target'", "is not an environment"))
  }
  pair <- list(target, current)
  if (identical(target, current) || any(vapply(.compared, identical, NA, pair))) {
    return(TRUE)
  }
  contents <- lapply(pair, as.list.environment, all.names = all.names, sorted = TRUE)
  all.equal.list(contents[[1L]], contents[[2L]], ..., .compared = c(.compared, list(pair)))
}

all.equal.formula <- function(target, current, ...) {
  both <- list(target, current)
  hasResponse <- vapply(both, length, 0L) == 3L
  texts <- unique(lapply(both, deparse))
  .verdict(if (xor(hasResponse[1L], hasResponse[2L])) {
    paste("target, current differ in having response:", toString(hasResponse))
  } else if (length(texts) > 1L) {
    "formulas differ in contents"
  })
}

all.equal.envRefClass <- function(target, current, ...) {
  if (!identical(class(target), class(current))) {
    return(paste0("Classes differ: ", sQuote(class(target)), " and ", sQuote(class(current)[1L])))
  }
  fields <- names(target$getRefClass()$fields())
  all.equal(mget(fields, as.environment(target)), mget(fields, as.environment(current)), ...)
}
