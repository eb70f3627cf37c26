# Selections inside a verb, which leave out the grouping columns.

# A call that is a whole argument selects and names the same in every group, so `value` is worked out once.
.onceForAllGroups <- function(mask, call, key, value) {
  if (!identical(call, mask$code)) return(value)
  if (is.null(mask$shared[[key]])) mask$shared[[key]] <- value
  mask$shared[[key]]
}

.selectInMask <- function(mask, quosures, call) {
  .onceForAllGroups(mask, call, "selection", {
    columns <- mask$columns[!names(mask$columns) %in% names(mask$keys)]
    chosen <- .select(columns, quosures, call)
    structure(names(columns)[chosen], names = names(chosen))
  })
}

.acrossColumns <- function(cols, fns, template, env, call, ...) {
  mask <- .currentMask()
  chosen <- .selectInMask(mask, list(cols), call)
  functions <- if (is.list(fns)) fns else list(fns %||% identity)
  columns <- .groupColumns(mask)
  results <- list()
  withCallingHandlers(
    for (.currentColumn in chosen) {
      for (fn in functions) {
        results[length(results) + 1L] <- list(.applyToColumn(fn, columns[.currentColumn], ...))
      }
    },
    error = function(cause) {
      abort(sprintf("Problem while computing column `%s`.", .currentColumn), parent = cause, call = call)
    }
  )
  names(results) <- .onceForAllGroups(mask, call, "names", .acrossNames(names(chosen), fns, template, env))
  results
}

.acrossNames <- function(labels, fns, template, env) {
  if (!is.list(fns) && is.null(template)) return(labels)
  suffixes <- if (is.list(fns)) names2(fns) else ""
  suffixes[suffixes == ""] <- which(suffixes == "")
  column <- rep(labels, each = length(suffixes))
  fn <- rep(suffixes, length(labels))
  if (is.null(template)) return(paste(column, fn, sep = "_"))
  .interpolate(template, list(.col = column, .fn = fn, col = column, fn = fn), env)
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
  if (length(results) == 0L) return(.newTibble(results, 1L))
  sizes <- vapply(results, .size, 0L)
  if (all(sizes == sizes[[1L]])) .newTibble(results, sizes[[1L]]) else tibble(!!!results)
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
  structure(.groupColumns(mask)[chosen], names = names(chosen))
}

pick <- function(...) .asResultFrame(.pickedColumns(enquos(...), sys.call()))

c_across <- function(cols = everything()) {
  cols <- if (missing(cols)) quo(everything()) else enquo(cols)
  .combine(unname(.pickedColumns(list(cols), sys.call())))
}

cur_column <- function() {
  .fromCallers(".currentColumn") %||% abort("Must be used inside `across()`.")
}
