# Functions that dplyr has retired and older scripts still use. Those ending in `_` take code as values.

.asQuosures <- function(codes, env) {
  lapply(codes, function(code) as_quosure(if (is_string(code)) parse_expr(code) else code, env))
}

.takingCode <- function(verb) {
  function(.data, ..., .dots = list()) verb(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()))
}

arrange_ <- .takingCode(arrange)

distinct_ <- function(.data, ..., .dots = list(), .keep_all = FALSE) {
  distinct(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()), .keep_all = .keep_all)
}

filter_ <- .takingCode(filter)

mutate_ <- .takingCode(mutate)

rename_ <- .takingCode(rename)

select_ <- .takingCode(select)

slice_ <- .takingCode(slice)

summarise_ <- .takingCode(summarise)

transmute_ <- .takingCode(transmute)

summarize_ <- summarise_

group_by_ <- function(.data, ..., .dots = list(), add = FALSE) {
  group_by(.data, !!!.asQuosures(c(list(...), .dots), parent.frame()), .add = add)
}

count_ <- function(x, vars, wt = NULL, sort = FALSE) {
  weight <- .asQuosures(list(wt), parent.frame())[[1L]]
  count(x, !!!.asQuosures(as.list(vars), parent.frame()), wt = !!weight, sort = sort)
}

.eachOf <- function(data, quosures) if (length(quosures) == 0L) tbl_nongroup_vars(data) else quosures

mutate_each <- function(tbl, funs, ...) mutate_at(tbl, .eachOf(tbl, enquos(...)), funs)

summarise_each <- function(tbl, funs, ...) summarise_at(tbl, .eachOf(tbl, enquos(...)), funs)

summarize_each <- summarise_each

tbl_df <- function(data) as_tibble(data)

as.tbl <- function(x) as_tibble(x)

add_rownames <- function(df, var = "rowname") as_tibble(df, rownames = var)
