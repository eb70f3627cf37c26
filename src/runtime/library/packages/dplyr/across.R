# Selections inside a verb, which leave out the grouping columns.

.selectInMask <- function(mask, quosures, call) {
  # A call that is a whole argument selects the same for every group.
  isWhole <- identical(call, mask$code)
  if (isWhole && !is.null(mask$selection)) return(mask$selection)
  columns <- mask$columns[!names(mask$columns) %in% names(mask$keys)]
  chosen <- .select(columns, quosures, call)
  selection <- structure(names(columns)[chosen], names = names(chosen))
  if (isWhole) mask$selection <- selection
  selection
}

.acrossColumns <- function(cols, fns, template, env, call, ...) {
  mask <- .currentMask()
  chosen <- .selectInMask(mask, list(cols), call)
  isSingle <- !is.list(fns)
  if (isSingle) fns <- list(fns %||% identity)
  suffixes <- names2(fns)
  suffixes[suffixes == ""] <- which(suffixes == "")
  refuse <- function(cause) {
    abort(sprintf("Problem while computing column `%s`.", .currentColumn), parent = cause, call = call)
  }
  results <- list()
  for (.currentColumn in chosen) {
    column <- lapply(mask$chunks[.currentColumn], .subset2, mask$group)
    for (fn in fns) {
      value <- withCallingHandlers(.applyToColumn(fn, column, ...), error = refuse)
      results[length(results) + 1L] <- list(value)
    }
  }
  labels <- rep(names(chosen), each = length(fns))
  suffixes <- rep(suffixes, length(chosen))
  names(results) <- if (!is.null(template)) {
    .interpolate(template, list(.col = labels, .fn = suffixes, col = labels, fn = suffixes), env)
  } else if (isSingle) {
    labels
  } else {
    paste(labels, suffixes, sep = "_")
  }
  results
}

# The column is passed under its own name, which is what `substitute()` then finds.
.applyToColumn <- function(.fn, .column, ...) {
  name <- as.symbol(names(.column))
  if (is_formula(.fn, scoped = TRUE, lhs = FALSE) && !is_quosure(.fn) && ...length() == 0L) {
    aliases <- list(. = .column[[1L]], .x = .column[[1L]])
    return(eval(.inlineColumn(.fn[[2L]], name), c(.column, aliases), environment(.fn)))
  }
  .fn <- as_function(.fn)
  eval(as.call(list(quote(.fn), name, quote(...))), .column)
}

# A lambda, or a function with such an argument, has a `.x` of its own. So has the stage of a pipe.
.inlineColumn <- function(code, name, aliases = c(".", ".x", "..1")) {
  if (is.symbol(code)) return(if (as.character(code) %in% aliases) name else code)
  if (!is.call(code) || is_call(code, "~", 1L)) return(code)
  if (is_call(code, "function")) aliases <- base::setdiff(aliases, names(code[[2L]]))
  for (index in seq_along(code)[-1L]) {
    if (!is_symbolic(code[[index]]) || is_missing(code[[index]])) next
    own <- if (index == 3L && is_call(code, "%>%")) base::setdiff(aliases, ".") else aliases
    code[[index]] <- .inlineColumn(code[[index]], name, own)
  }
  code
}

.interpolate <- function(template, values, env) {
  if (length(values$.col) == 0L) return(character())
  pieces <- regmatches(template, gregexpr("\\{[^{}]*\\}|[^{}]+", template))[[1L]]
  do.call(paste0, lapply(pieces, function(piece) {
    if (startsWith(piece, "{")) eval(str2lang(piece), values, env) else piece
  }))
}

.asResultFrame <- function(results) {
  size <- if (length(results) == 0L) 1L else .commonSize(vapply(results, .size, 0L))
  if (all(vapply(results, .size, 0L) == size)) .newTibble(results, size) else tibble(!!!results)
}

across <- function(.cols = everything(), .fns = NULL, ..., .names = NULL) {
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  .asResultFrame(.acrossColumns(cols, .fns, .names, parent.frame(), sys.call(), ...))
}

if_any <- function(.cols = everything(), .fns = NULL, ...) {
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  Reduce(`|`, .acrossColumns(cols, .fns, NULL, NULL, sys.call(), ...), FALSE)
}

if_all <- function(.cols = everything(), .fns = NULL, ...) {
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  Reduce(`&`, .acrossColumns(cols, .fns, NULL, NULL, sys.call(), ...), TRUE)
}

.pickedColumns <- function(quosures, call) {
  mask <- .currentMask()
  chosen <- .selectInMask(mask, quosures, call)
  structure(lapply(mask$chunks[chosen], .subset2, mask$group), names = names(chosen))
}

pick <- function(...) .asResultFrame(.pickedColumns(enquos(...), sys.call()))

c_across <- function(cols = everything()) {
  cols <- if (missing(cols)) quo(everything()) else enquo(cols)
  .combine(unname(.pickedColumns(list(cols), sys.call())))
}

cur_column <- function() {
  .fromCallers(".currentColumn") %||% abort("Must be used inside `across()`.")
}
