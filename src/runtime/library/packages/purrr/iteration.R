# The loop behind every map: over one vector, two, or a list of them.

as_mapper <- function(.f, ...) {
  UseMethod("as_mapper")
}

as_mapper.default <- function(.f, ...) {
  if (is.primitive(.f)) {
    return(as_closure(.f))
  }
  if (!is.function(.f) && !inherits(.f, "formula")) {
    problem <- sprintf("Can't convert `.f`, %s, to a function.", .describe(.f))
    abort(problem, call = quote(as_mapper(.f, ...)))
  }
  as_function(.f)
}

as_mapper.list <- function(.f, ..., .null, .default = NULL) {
  path <- as.list(.f)
  default <- if (missing(.null)) .default else .null
  function(x, ...) .follow(x, path, strict = FALSE) %||% default
}

as_mapper.character <- function(.f, ...) {
  as_mapper.list(.f, ...)
}

as_mapper.numeric <- function(.f, ...) {
  as_mapper.list(.f, ...)
}

.asIterable <- function(x, name, call) {
  if (is.null(x) || is.pairlist(x) || is.call(x) || is.expression(x)) {
    return(as.list(x))
  }
  if (!is.atomic(x) && !is.list(x)) {
    problem <- sprintf("`%s` must be a vector, not %s.", name, .describe(x))
    abort(problem, class = c("vctrs_error_scalar_type", "vctrs_error"), call = call)
  }
  if (is.data.frame(x)) as.list(x) else x
}

.recycle <- function(vectors, labels, call) {
  vectors[] <- lapply(seq_along(vectors), function(i) .asIterable(vectors[[i]], labels[[i]], call))
  sizes <- structure(lengths(vectors), names = labels)
  fixed <- sizes[sizes != 1L]
  if (length(fixed) == 0L) {
    return(vectors)
  }
  if (any(fixed != fixed[[1L]])) {
    .stopRecycling(fixed, call)
  }
  vectors[sizes == 1L] <- lapply(vectors[sizes == 1L], rep, fixed[[1L]])
  vectors
}

.asScalar <- function(value, type) {
  if (length(value) != 1L) {
    abort(sprintf("Result must be length 1, not %d.", length(value)), call = NULL)
  }
  .coerce(value, type)
}

# Converts between logical, integer and double when nothing is lost.
.coerce <- function(value, type) {
  from <- typeof(value)
  if (from == type) {
    return(value)
  }
  value <- unclass(value)
  if (from %in% c("logical", "integer", "double")) {
    if (type == "character" && from == "double") {
      return(ifelse(is.na(value) & !is.nan(value), NA_character_, sprintf("%f", value)))
    }
    converted <- suppressWarnings(as.vector(value, type))
    if (type == "character" || all(is.na(value) | (!is.na(converted) & converted == value))) {
      return(converted)
    }
  }
  abort(sprintf("Can't coerce from %s to %s.", .typePhrase(from), .typePhrase(type)), call = NULL)
}

# Collects what `step` gives for each index of `along`, and adds that index to any error.
.iterate <- function(type, along, step, call) {
  results <- vector(type, length(along))
  index <- 0L
  withCallingHandlers(
    for (index in seq_along(results)) {
      value <- forceAndCall(1L, step, index)
      if (type == "list") {
        if (!is.null(value)) results[[index]] <- value
      } else if (length(value) == 1L && typeof(value) == type) {
        results[[index]] <- value
      } else {
        results[[index]] <- .asScalar(value, type)
      }
    },
    error = function(cause) .stopAtIndex(cause, index, names(along), call)
  )
  names(results) <- names(along)
  results
}

.map <- function(.type, .x, .f, ..., .progress = FALSE, .call = parent.frame()) {
  .refuseGiven("map", .progress = !isFALSE(.progress))
  .x <- .asIterable(.x, ".x", .call)
  .f <- as_mapper(.f, ...)
  .iterate(.type, .x, function(i) forceAndCall(1L, .f, .x[[i]], ...), .call)
}

.map2 <- function(.type, .x, .y, .f, ..., .progress = FALSE, .call = parent.frame()) {
  .refuseGiven("map2", .progress = !isFALSE(.progress))
  both <- .recycle(list(.x, .y), c(".x", ".y"), .call)
  .x <- both[[1L]]
  .y <- both[[2L]]
  .f <- as_mapper(.f, ...)
  .iterate(.type, .x, function(i) forceAndCall(2L, .f, .x[[i]], .y[[i]], ...), .call)
}

.pmap <- function(.type, .l, .f, ..., .progress = FALSE, .call = parent.frame()) {
  .refuseGiven("pmap", .progress = !isFALSE(.progress))
  .checkList(.l, ".l", .call)
  .l <- .recycle(as.list(.l), sprintf(".l[[%d]]", seq_along(.l)), .call)
  .f <- as_mapper(.f, ...)
  elements <- lapply(seq_along(.l), function(j) call("[[", call("[[", quote(.l), j), quote(i)))
  names(elements) <- names(.l)
  step <- function(i) NULL
  body(step) <- as.call(c(quote(forceAndCall), length(.l), quote(.f), elements, quote(...)))
  .iterate(.type, if (length(.l) > 0L) .l[[1L]], step, .call)
}

.indices <- function(x) {
  names(x) %||% seq_along(x)
}
