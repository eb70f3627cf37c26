# The language in which columns are chosen. A selection is a vector of positions, named where it
# renames.

# The positions of the chosen columns, each under its new or present name.
.select <- function(data, quosures, call = parent.frame(), action = "subset") {
  .selectionScope <- list(data = data, call = call, action = action)
  chosen <- .selectAll(as.list(quosures), emptyenv(), .selectionScope)
  labels <- names2(chosen)
  labels[labels == ""] <- names(data)[chosen[labels == ""]]
  structure(chosen, names = labels)
}

.selectAll <- function(parts, env, scope) {
  chosen <- integer()
  labels <- names2(parts)
  for (index in seq_along(parts)) {
    part <- parts[[index]]
    if (is_quosure(part) && quo_is_missing(part)) next
    removed <- .removedBy(part, env, scope)
    if (is.null(removed)) {
      positions <- .selectOne(part, env, scope)
      if (length(positions) == 0L || any(positions > 0L)) {
        chosen <- .selectionUnion(chosen, .renamedAs(positions, labels[[index]]))
        next
      }
      removed <- -positions
    }
    if (index == 1L) chosen <- seq_along(scope$data)
    chosen <- chosen[!chosen %in% removed]
  }
  chosen
}

# What `-x` takes away, or NULL for any other code.
.removedBy <- function(code, env, scope) {
  if (is_quosure(code)) return(.removedBy(quo_get_expr(code), quo_get_env(code), scope))
  if (is_call(code, "-") && length(code) == 2L) .selectAll(list(code[[2L]]), env, scope)
}

.renamedAs <- function(positions, label) {
  if (label == "") return(positions)
  numbers <- if (length(positions) > 1L) seq_along(positions)
  structure(positions, names = paste0(label, numbers)[seq_along(positions)])
}

# A column that is chosen again keeps its first place, and takes the name that it is given.
.selectionUnion <- function(chosen, added) {
  both <- c(chosen, added)
  if (is.null(names(both))) return(unique(both))
  isNamed <- names(both) != ""
  firstNames <- names(both)[isNamed][match(both, both[isNamed])]
  names(both)[!isNamed & !is.na(firstNames)] <- firstNames[!isNamed & !is.na(firstNames)]
  both[!duplicated(paste(both, names(both)))]
}

.selectOne <- function(code, env, scope) {
  if (is_quosure(code)) return(.selectOne(quo_get_expr(code), quo_get_env(code), scope))
  if (is.symbol(code)) {
    label <- as.character(code)
    isOutside <- !label %in% names(scope$data) && exists(label, env)
    value <- if (isOutside) get(label, env)
    isUsable <- isOutside && (!is.function(value) || startsWith(label, "is"))
    return(.positionsOf(if (isUsable) value else label, scope))
  }
  if (!is.call(code)) return(.positionsOf(code, scope))
  operand <- function(index) .selectAll(list(code[[index]]), env, scope)
  switch(if (is.symbol(code[[1L]])) as.character(code[[1L]]) else "",
    "(" = operand(2L),
    "c" = .selectAll(as.list(code)[-1L], env, scope),
    "!" = base::setdiff(seq_along(scope$data), operand(2L)),
    "-" = if (length(code) == 3L) .selectOne(code[[2L]], env, scope) - operand(3L) else -operand(2L),
    "&" = base::intersect(operand(2L), operand(3L)),
    "|" = .selectionUnion(operand(2L), operand(3L)),
    "/" = base::setdiff(operand(2L), operand(3L)),
    ":" = .selectOne(code[[2L]], env, scope):.selectOne(code[[3L]], env, scope),
    .positionsOf(.helperValue(code, env, scope), scope)
  )
}

# Helpers work whether or not the package is attached, and `.data$x` is the name "x".
.helperValue <- function(code, env, scope) {
  if (is_call(code, c("$", "[[")) && identical(code[[2L]], quote(.data))) {
    return(if (is_call(code, "$")) as.character(code[[3L]]) else eval_tidy(code[[3L]], env = env))
  }
  eval_tidy(code, .selectionHelpers, env)
}

.positionsOf <- function(value, scope) {
  data <- scope$data
  refuse <- function(...) abort(c(...), class = "vctrs_error_subscript", call = scope$call)
  if (is.function(value)) return(unname(which(vapply(data, function(x) isTRUE(value(x)), NA))))
  if (is.null(value)) return(integer())
  if (is.character(value) || is.factor(value)) {
    positions <- match(value, names(data))
    if (anyNA(positions)) {
      detail <- sprintf("Column `%s` doesn't exist.", value[is.na(positions)][[1L]])
      refuse(sprintf("Can't %s columns that don't exist.", scope$action %||% "subset"), x = detail)
    }
    return(structure(positions, names = names(value)))
  }
  if (!is.numeric(value)) {
    refuse(
      "Can't subset columns with a selection of this type.",
      x = sprintf("It must be numeric or character, not <%s>.", .typeName(value))
    )
  }
  if (anyNA(value)) refuse("Selections can't have missing values.")
  if (any(abs(value) > length(data))) {
    total <- ngettext(length(data), "There is only %d column.", "There are only %d columns.")
    refuse(
      "Can't subset columns past the end.",
      i = sprintf("Location %d doesn't exist.", as.integer(max(abs(value)))),
      i = sprintf(total, length(data))
    )
  }
  structure(as.integer(value), names = names(value))[value != 0]
}
