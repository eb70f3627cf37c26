# A grouped frame has the attribute "groups": a tibble of the keys, with their rows in `.rows`.

# One number for each row, from 1 up in the order in which distinct rows first appear.
.rowIds <- function(columns, size) {
  if (length(columns) == 0L) rep.int(1L, size) else as.integer(.rowKeys(columns))
}

.rowsOfIds <- function(ids, count) {
  codes <- structure(ids, levels = as.character(seq_len(count)), class = "factor")
  unname(split.default(seq_along(ids), codes))
}

.orderOf <- function(columns) {
  keys <- lapply(.flatColumns(columns), function(key) {
    if (is.list(key) && !is.object(key)) match(key, key) else key
  })
  do.call(order, unname(keys))
}

.newGroups <- function(keys, rows) {
  rows <- structure(rows, ptype = integer(), class = c("vctrs_list_of", "vctrs_vctr", "list"))
  .newTibble(c(keys, list(.rows = rows)), length(rows))
}

.findGroups <- function(data, vars, drop = TRUE, sorted = TRUE) {
  columns <- .subset(data, vars)
  ids <- .rowIds(columns, nrow(data))
  keys <- lapply(columns, .slice, which(!duplicated(ids)))
  rows <- .rowsOfIds(ids, max(ids, 0L))
  if (!drop && any(vapply(keys, is.factor, NA))) {
    complete <- .withUnusedLevels(keys)
    known <- .matchKeys(complete, keys)
    rows <- lapply(match(known$x, known$y), function(at) if (is.na(at)) integer() else rows[[at]])
    keys <- complete
  }
  ranks <- if (sorted) .orderOf(keys) else seq_along(rows)
  .newGroups(lapply(keys, .slice, ranks), rows[ranks])
}

# Within each value of a key, every level of the factors after it.
.withUnusedLevels <- function(keys) {
  first <- keys[[1L]]
  values <- unique(first)
  if (is.factor(first)) {
    values <- `attributes<-`(c(seq_along(levels(first)), NA[anyNA(first)]), attributes(first))
  }
  if (length(values) == 0L) values <- values[NA_integer_]
  if (length(keys) == 1L) return(structure(list(values), names = names(keys)))
  blocks <- lapply(seq_along(values), function(index) {
    rest <- .withUnusedLevels(lapply(keys[-1L], `[`, first %in% values[index]))
    tibble(!!names(keys)[[1L]] := values[index], !!!rest)
  })
  .columns(.stackFrames(blocks))
}

grouped_df <- function(data, vars, drop = group_by_drop_default(data)) {
  force(drop)
  data <- as_tibble(data, .name_repair = "minimal")
  if (length(vars) == 0L) return(data)
  attr(data, "groups") <- `attr<-`(.findGroups(data, vars, drop), ".drop", drop)
  `class<-`(data, c("grouped_df", class(data)))
}

.rowwiseFrame <- function(data, vars) {
  data <- as_tibble(data)
  attr(data, "groups") <- .newGroups(.subset(data, vars), as.list(seq_len(nrow(data))))
  `class<-`(data, c("rowwise_df", class(data)))
}

# `data`, grouped as `model` is, by those of `vars` that it still has.
.regroup <- function(data, model, vars = group_vars(model)) {
  if (!.hasGroups(model)) return(data)
  vars <- vars[vars %in% names(data)]
  if (inherits(model, "rowwise_df")) return(.rowwiseFrame(data, vars))
  grouped_df(data, vars, group_by_drop_default(model))
}

.hasGroups <- function(x) inherits(x, c("grouped_df", "rowwise_df"))

.keepRows <- function(data, rows, preserve = FALSE) {
  kept <- .sliceFrame(data, rows)
  keepsEmpty <- preserve || !group_by_drop_default(data)
  if (!keepsEmpty || !is_grouped_df(data)) return(.regroup(kept, data))
  groups <- .newGroups(group_keys(data), .rowsOfIds(group_indices(data)[rows], n_groups(data)))
  attr(groups, ".drop") <- group_by_drop_default(data)
  `attr<-`(kept, "groups", groups)
}

group_by <- function(.data, ..., .add = FALSE, .drop = group_by_drop_default(.data)) {
  UseMethod("group_by")
}

group_by.data.frame <- function(.data, ..., .add = FALSE, .drop = group_by_drop_default(.data),
                                add, .dots) {
  quosures <- enquos(...)
  if (!missing(add)) {
    .warnDeprecated("add", "group_by", c(i = "Please use the `.add` argument instead."))
    .add <- add
  }
  if (!missing(.dots)) {
    .warnDeprecated(".dots", "group_by")
    quosures <- c(as.list(quosures), .asQuosures(as.list(.dots), parent.frame()))
  }
  keyed <- .withKeys(ungroup(.data), quosures, quote(group_by()))
  grouped_df(keyed$data, unique(c(if (.add) group_vars(.data), keyed$vars)), .drop)
}

# Computes the keys that are not plain columns, and names them all.
.withKeys <- function(data, quosures, call) {
  quosures <- Filter(Negate(quo_is_missing), as.list(quosures))
  if (any(have_name(quosures)) || !all(vapply(quosures, quo_is_symbol, NA))) {
    computed <- .mutateColumns(data, quosures, NULL, call)
    return(list(data = .withComputed(data, computed$columns, computed$made), vars = computed$made))
  }
  vars <- unique(vapply(quosures, as_name, "", USE.NAMES = FALSE))
  for (label in base::setdiff(vars, names(data))) .refuseKey(label, call)
  list(data = data, vars = vars)
}

.refuseKey <- function(label, call) {
  text <- if (is_call(call, "distinct")) {
    c("Must use existing variables.", x = sprintf("`%s` not found in `.data`.", label))
  } else {
    c("Must group by variables found in `.data`.", x = sprintf("Column `%s` is not found.", label))
  }
  abort(text, call = call)
}

ungroup <- function(x, ...) UseMethod("ungroup")

ungroup.data.frame <- function(x, ...) {
  if (!is_grouped_df(x)) check_dots_empty0(...)
  if (!.hasGroups(x)) return(x)
  if (...length() == 0L) return(as_tibble(x))
  .regroup(x, x, base::setdiff(group_vars(x), names(.select(x, enquos(...)))))
}

rowwise <- function(data, ...) {
  if (is_grouped_df(data) && ...length() > 0L) abort("Can't re-group when creating rowwise data.")
  .rowwiseFrame(data, unique(c(group_vars(data), names(.select(data, enquos(...))))))
}

with_groups <- function(.data, .groups, .f, ...) {
  grouped <- grouped_df(.data, names(.select(.data, list(enquo(.groups)))))
  .likeInput(as_function(.f)(grouped, ...), .data)
}
