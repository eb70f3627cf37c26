# Runs the user's code once for each group, with that group's columns as its data.

.newMask <- function(data, by, call) {
  byVars <- if (!is.null(by)) names(.select(data, list(by), call))
  if (length(byVars) > 0L && .hasGroups(data)) {
    abort("Can't supply `.by` when `.data` is a grouped data frame.", call = call)
  }
  groups <- if (length(byVars) > 0L) .findGroups(data, byVars, sorted = FALSE) else group_data(data)
  mask <- new.env()
  mask$call <- call
  mask$locatesWarnings <- FALSE
  mask$tracksUse <- FALSE
  mask$keys <- .newTibble(.subset(groups, -length(groups)), nrow(groups))
  mask$isGrouped <- length(byVars) > 0L || .hasGroups(data)
  mask$isRowwise <- inherits(data, "rowwise_df")
  # With no groups at all the code still runs once, to give its result a type.
  mask$rows <- if (nrow(groups) == 0L) list(integer()) else as.list(unclass(groups$.rows))
  mask$columns <- .columns(data)
  mask$chunks <- lapply(mask$columns, .chop, mask)
  # All groups and arguments run in this one environment, so what one assigns the next can read.
  mask$scope <- as_data_mask(list())
  mask
}

# A function or a formula may outlive the verb. It must not read the last group as if that were its own.
.closeMask <- function(mask) {
  columns <- parent.env(mask$scope)
  for (label in names(columns)) delayedAssign(label, .refuseClosedMask(), assign.env = columns)
}

.refuseClosedMask <- function() {
  abort(c("Obsolete data mask.", x = "Too late to resolve a column after the end of its verb."), call = NULL)
}

# The environment that lies behind the columns, if `env` is that of a verb's own code.
.behindMask <- function(env) {
  if (identical(env, .currentMask()$scope)) parent.env(get(".top_env", env)) else env
}

.chop <- function(column, mask) {
  if (!mask$isGrouped) return(list(column))
  isList <- is.list(column) && is.null(dim(column)) && length(column) > 0L
  if (mask$isRowwise && isList) return(unclass(column))
  if (.hasPlainSlices(column)) .chopVector(column, mask$rows) else lapply(mask$rows, .slice, x = column)
}

# Whether a slice of this column is known to be just its elements with the attributes of the whole.
.hasPlainSlices <- function(column) {
  known <- c("factor", "ordered", "Date", "POSIXct", "POSIXt", "difftime")
  is.null(dim(column)) && is.null(attr(column, "tsp")) && all(oldClass(column) %in% known)
}

.setMaskColumn <- function(mask, label, column, chunks) {
  mask$columns[[label]] <- column
  mask$chunks[[label]] <- if (!is.null(column)) chunks
}

.groupColumns <- function(mask) .chunksAt(mask$chunks, mask$group)

# An argument of a verb, as the mask runs it. `shared` keeps what is the same in every group. A frame that
# the argument gives `isSpliced` if it has no name.
.newStep <- function(quosure, label, isSpliced = FALSE) {
  code <- quo_get_expr(quosure)
  list(quosure = quosure, code = code, label = label, isSpliced = isSpliced, shared = new.env())
}

# Runs `code`, in which the mask evaluates the user's code, and says where an error or a warning arose.
.inMask <- function(mask, code) {
  .dataMask <- mask
  withCallingHandlers(
    code,
    error = function(cause) {
      # The user did not write this call, so it would not help to find the error.
      if (is_call(conditionCall(cause), "eval_tidy")) cause["call"] <- list(NULL)
      .refuseResult(mask, parent = cause)
    },
    warning = function(cause) if (mask$locatesWarnings) .locateWarning(mask, cause)
  )
}

.enterGroup <- function(mask, group) {
  mask$group <- group
  if (mask$tracksUse) .refillLazily(mask) else .refillMask(mask$scope, .groupColumns(mask))
}

.evaluateStep <- function(mask, step, group) {
  mask$step <- step
  eval_tidy(step$quosure, .enterGroup(mask, group))
}

# `check(value, size)` may refuse the value of a group, or return another.
.checkGroups <- function(mask, step, values, check) {
  mask$step <- step
  for (group in seq_along(values)) {
    mask$group <- group
    values[group] <- list(check(values[[group]], length(mask$rows[[group]])))
  }
  values
}

# The value of `quosure` in each group.
.evaluateGroups <- function(mask, quosure, label, check) {
  step <- .newStep(quosure, label, isSpliced = startsWith(label, ".."))
  values <- vector("list", length(mask$rows))
  .inMask(mask, for (group in seq_along(values)) values[group] <- list(.evaluateStep(mask, step, group)))
  .checkGroups(mask, step, values, check)
}

.argumentLabel <- function(quosures, index) {
  label <- names2(quosures)[[index]]
  if (label == "") paste0("..", index) else label
}

.checkVector <- function(mask, value) {
  if (is.null(value) || .isVector(value)) return(value)
  advice <- sprintf("Did you mean: `%s = list(%s)` ?", mask$step$label, as_label(mask$step$code))
  detail <- sprintf("`%s` must be a vector, not a %s.", mask$step$label, .kindOf(value))
  .refuseResult(mask, x = detail, i = if (mask$isRowwise) advice)
}

.combineGroups <- function(mask, values) {
  isAbsent <- vapply(values, is.null, NA)
  if (any(isAbsent) && !all(isAbsent)) {
    .refuseResult(mask, x = sprintf("`%s` must return compatible vectors across groups.", mask$step$label),
                  i = "Cannot combine NULL and non NULL results.", isLocated = FALSE)
  }
  .combine(values, function(pieces, first, second) {
    typeIn <- function(group) {
      mask$group <- group
      sprintf("Result type for %s: <%s>.", .groupLabel(mask, "group %d (%s)"), .typeName(pieces[[group]]))
    }
    detail <- sprintf("`%s` must return compatible vectors across groups.", mask$step$label)
    cause <- error_cnd(message = format_error_bullets(c(detail, i = typeIn(first), i = typeIn(second))))
    .refuseResult(mask, parent = cause, isLocated = FALSE)
  })
}

# Stores what an argument gave, where an unnamed frame stands for its columns. Returns their names.
.storeResult <- function(mask, quosures, index, values, arrange = identity) {
  combined <- arrange(.combineGroups(mask, values))
  label <- names2(quosures)[[index]]
  if (label == "" && is.data.frame(combined)) {
    for (label in names(combined)) {
      .storeColumn(mask, label, .subset2(combined, label), lapply(values, .subset2, label))
    }
    return(names(combined))
  }
  if (label == "") label <- .autoName(quosures[[index]])
  .storeColumn(mask, label, combined, values)
  if (!is.null(combined)) label
}

.storeColumn <- function(mask, label, column, chunks) {
  if (mask$isRowwise && is.list(column) && is.null(dim(column)) && all(lengths(chunks) == 1L)) {
    chunks <- lapply(chunks, `[[`, 1L)
  }
  .setMaskColumn(mask, label, column, chunks)
}

.autoName <- function(quosure) {
  code <- quo_get_expr(quosure)
  if (!is_call(code, c("$", "[[")) || !identical(code[[2L]], quote(.data))) return(as_label(quosure))
  if (is_call(code, "$")) as.character(code[[3L]]) else eval(code[[3L]], quo_get_env(quosure))
}
