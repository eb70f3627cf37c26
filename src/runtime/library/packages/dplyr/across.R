# Selections inside a verb, which leave out the grouping columns.

# A call that is a whole argument selects and names the same in every group, so `value` is worked out once.
.onceForAllGroups <- function(mask, call, key, value) {
  if (!identical(call, mask$step$code)) return(value)
  shared <- mask$step$shared
  if (is.null(shared[[key]])) shared[[key]] <- value
  shared[[key]]
}

.selectInMask <- function(mask, quosures, call) {
  .onceForAllGroups(mask, call, "selection", {
    columns <- mask$columns[!names(mask$columns) %in% names(mask$keys)]
    chosen <- .select(columns, quosures, call)
    structure(names(columns)[chosen], names = names(chosen))
  })
}

# The selection and the template of names do not see the columns as variables.
.acrossColumns <- function(.cols, .fns, .names, .env, .call, ...) {
  mask <- .currentMask()
  chosen <- .selectInMask(mask, list(quo_set_env(.cols, .behindMask(quo_get_env(.cols)))), .call)
  functions <- if (is.list(.fns)) .fns else list(.fns %||% identity)
  # dplyr makes an argument of each column, so it goes through all groups before it starts on the next column.
  isExpanded <- mask$step$isSpliced && identical(.call, mask$step$code) && ...length() == 0L
  results <- if (isExpanded) {
    byColumn <- .onceForAllGroups(mask, .call, "results", {
      .applyAcross(mask, chosen, functions, seq_along(mask$rows), .call)
    })
    lapply(byColumn, `[[`, mask$group)
  } else {
    lapply(.applyAcross(mask, chosen, functions, mask$group, .call, ...), `[[`, 1L)
  }
  `names<-`(results, .onceForAllGroups(mask, .call, "names", {
    .acrossNames(names(chosen), .fns, .names, .behindMask(.env))
  }))
}

# For each column and function, the list of its values in `.groups`.
.applyAcross <- function(.mask, .chosen, .functions, .groups, .call, ...) {
  current <- .mask$group
  results <- list()
  withCallingHandlers(
    for (.currentColumn in .chosen) {
      for (fn in .functions) {
        results[[length(results) + 1L]] <- lapply(.groups, function(group) {
          if (group != .mask$group) .enterGroup(.mask, group)
          .applyToColumn(fn, .readColumns(.mask, .currentColumn), ...)
        })
      }
    },
    error = function(cause) {
      abort(sprintf("Problem while computing column `%s`.", .currentColumn), parent = cause, call = .call)
    }
  )
  if (current != .mask$group) .enterGroup(.mask, current)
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

across <- function(.cols = everything(), .fns = NULL, ..., .names = NULL, .unpack = FALSE) {
  .refuseGiven("across", .unpack = !isFALSE(.unpack))
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  .asResultFrame(.acrossColumns(cols, .fns, .names, parent.frame(), sys.call(), ...))
}

if_any <- function(.cols = everything(), .fns = NULL, ..., .names = NULL) {
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  Reduce(`|`, .acrossColumns(cols, .fns, .names, parent.frame(), sys.call(), ...), FALSE)
}

if_all <- function(.cols = everything(), .fns = NULL, ..., .names = NULL) {
  cols <- if (missing(.cols)) quo(everything()) else enquo(.cols)
  Reduce(`&`, .acrossColumns(cols, .fns, .names, parent.frame(), sys.call(), ...), TRUE)
}

.pickedColumns <- function(quosures, call) {
  mask <- .currentMask()
  chosen <- .selectInMask(mask, quosures, call)
  structure(.readColumns(mask, chosen), names = names(chosen))
}

pick <- function(...) {
  quosures <- lapply(enquos(...), function(quosure) quo_set_env(quosure, .behindMask(quo_get_env(quosure))))
  .asResultFrame(.pickedColumns(quosures, sys.call()))
}

c_across <- function(cols = everything()) {
  cols <- if (missing(cols)) quo(everything()) else enquo(cols)
  .combine(unname(.pickedColumns(list(cols), sys.call())))
}

cur_column <- function() {
  .fromCallers(".currentColumn") %||% abort("Must be used inside `across()`.")
}
