# What a grouped frame tells about its groups, and the methods that keep them up to date.

is_grouped_df <- function(x) inherits(x, "grouped_df")

is.grouped_df <- function(x) is_grouped_df(x)

is.tbl <- function(x) inherits(x, "tbl")

group_by_drop_default <- function(.tbl) !isFALSE(attr(attr(.tbl, "groups"), ".drop"))

group_data <- function(.data) {
  if (.hasGroups(.data)) return(attr(.data, "groups"))
  .newGroups(list(), list(seq_len(nrow(.data))))
}

group_vars <- function(x) {
  labels <- if (.hasGroups(x)) names(attr(x, "groups"))
  as.character(labels[-length(labels)])
}

groups <- function(x) syms(group_vars(x))

group_rows <- function(.data) .subset2(group_data(.data), ".rows")

group_keys <- function(.tbl, ...) {
  if (...length() > 0L) .tbl <- group_by(.tbl, ...)
  .newTibble(.subset(group_data(.tbl), group_vars(.tbl)), n_groups(.tbl))
}

group_size <- function(x) lengths(group_rows(x))

n_groups <- function(x) length(group_rows(x))

group_indices <- function(.data, ...) {
  if (missing(.data)) return(cur_group_id())
  rows <- group_rows(if (...length() > 0L) group_by(.data, ...) else .data)
  replace(integer(nrow(.data)), unlist(rows), rep.int(seq_along(rows), lengths(rows)))
}

tbl_vars <- function(x) names(x)

tbl_nongroup_vars <- function(x) base::setdiff(names(x), group_vars(x))

tbl_sum.grouped_df <- function(x) {
  c(NextMethod(), Groups = sprintf("%s [%s]", toString(group_vars(x)), .bigNumber(n_groups(x))))
}

tbl_sum.rowwise_df <- function(x) c(NextMethod(), Rowwise = toString(group_vars(x)))

`[.grouped_df` <- function(x, i, j, drop = FALSE) {
  result <- NextMethod()
  if (is.data.frame(result)) .regroup(result, x) else result
}

`[<-.grouped_df` <- function(x, i, j, ..., value) .regroup(NextMethod(), x)

`[[<-.grouped_df` <- function(x, ..., value) .regroup(NextMethod(), x)

`$<-.grouped_df` <- function(x, name, value) .regroup(NextMethod(), x)

`names<-.grouped_df` <- function(x, value) {
  vars <- value[match(group_vars(x), names(x))]
  .regroup(`names<-`(as_tibble(x), value), x, vars)
}

`[.rowwise_df` <- `[.grouped_df`

`[<-.rowwise_df` <- `[<-.grouped_df`

`names<-.rowwise_df` <- `names<-.grouped_df`

rbind.grouped_df <- function(...) bind_rows(...)

cbind.grouped_df <- function(...) bind_cols(...)
