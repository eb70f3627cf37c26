# The verbs ending in _all, _at and _if, which apply functions to a set of columns.

vars <- function(...) enquos(...)

funs <- function(...) {
  quosures <- enquos(...)
  functions <- lapply(quosures, function(quosure) {
    code <- quo_get_expr(quosure)
    if (!is.call(code)) code <- call(as.character(code), quote(.))
    as_function(new_formula(NULL, code, quo_get_env(quosure)))
  })
  if (length(functions) == 1L) return(functions)
  heads <- vapply(quosures, function(quosure) as.character(quo_get_expr(quosure))[[1L]], "")
  `names<-`(functions, ifelse(names2(quosures) == "", heads, names2(quosures)))
}

all_vars <- function(expr) structure(list(test = enquo(expr), join = `&`), class = "all_vars")

any_vars <- function(expr) structure(list(test = enquo(expr), join = `|`), class = "any_vars")

.namesAt <- function(data, vars) {
  chosen <- .select(data, if (is.list(vars)) vars else list(vars), parent.frame())
  structure(names(data)[chosen], names = names(chosen))
}

.namesIf <- function(data, predicate, among = tbl_nongroup_vars(data)) {
  if (is.logical(predicate)) return(among[predicate])
  among[vapply(.subset(data, among), where(predicate), NA)]
}

# One argument for each function and column. A lambda is inlined, so that it sees the other columns.
.scopedCalls <- function(vars, fns, ...) {
  if (is.character(fns)) {
    fns <- `names<-`(lapply(fns, match.fun), names(fns) %||% if (length(fns) > 1L) fns)
  }
  if (!is.list(fns)) fns <- list(fns)
  if (length(fns) == 0L) fns <- list(identity)
  extra <- enquos(...)
  calls <- unlist(recursive = FALSE, lapply(unname(fns), function(fn) {
    lapply(syms(unname(vars)), function(column) {
      if (!is_formula(fn)) return(quo((!!as_function(fn))(!!column, !!!extra)))
      new_quosure(.inlineColumn(f_rhs(fn), column), environment(fn))
    })
  }))
  `names<-`(as.list(calls), .scopedNames(names(vars) %||% vars, .functionNames(fns)))
}

# Among several, a lambda with no name takes that of the function that it calls.
.functionNames <- function(fns) {
  labels <- names2(fns)
  if (length(fns) == 1L) return(labels)
  for (index in which(labels == "" & vapply(fns, is_formula, NA))) {
    code <- f_rhs(fns[[index]])
    labels[[index]] <- if (is_call_simple(code)) call_name(code) else as_label(code)
  }
  labels
}

.scopedNames <- function(labels, suffixes) {
  if (identical(suffixes, "") || length(labels) == 0L) return(labels)
  suffixes[suffixes == ""] <- paste0("fn", seq_len(sum(suffixes == "")))
  if (length(labels) == 1L) return(suffixes)
  paste(labels, rep(suffixes, each = length(labels)), sep = "_")
}

.ungroupedAt <- function(data, vars) {
  labels <- .namesAt(ungroup(data)[tbl_nongroup_vars(data)], vars)
  labels[!labels %in% group_vars(data)]
}

mutate_at <- function(.tbl, .vars, .funs, ...) {
  mutate(.tbl, !!!.scopedCalls(.ungroupedAt(.tbl, .vars), .funs, ...))
}

mutate_if <- function(.tbl, .predicate, .funs, ...) {
  mutate_at(.tbl, .namesIf(.tbl, .predicate), .funs, ...)
}

mutate_all <- function(.tbl, .funs, ...) mutate_at(.tbl, tbl_nongroup_vars(.tbl), .funs, ...)

transmute_at <- function(.tbl, .vars, .funs, ...) {
  transmute(.tbl, !!!.scopedCalls(.ungroupedAt(.tbl, .vars), .funs, ...))
}

transmute_if <- function(.tbl, .predicate, .funs, ...) {
  transmute_at(.tbl, .namesIf(.tbl, .predicate), .funs, ...)
}

transmute_all <- function(.tbl, .funs, ...) transmute_at(.tbl, tbl_nongroup_vars(.tbl), .funs, ...)

summarise_at <- function(.tbl, .vars, .funs, ...) {
  summarise(.tbl, !!!.scopedCalls(.ungroupedAt(.tbl, .vars), .funs, ...))
}

summarise_if <- function(.tbl, .predicate, .funs, ...) {
  summarise_at(.tbl, .namesIf(.tbl, .predicate), .funs, ...)
}

summarise_all <- function(.tbl, .funs, ...) summarise_at(.tbl, tbl_nongroup_vars(.tbl), .funs, ...)

summarize_at <- summarise_at

summarize_if <- summarise_if

summarize_all <- summarise_all

group_by_at <- function(.tbl, .vars, .funs = list(), ..., .add = FALSE, .drop = group_by_drop_default(.tbl)) {
  group_by(.tbl, !!!.scopedCalls(.namesAt(.tbl, .vars), .funs, ...), .add = .add, .drop = .drop)
}

group_by_if <- function(.tbl, .predicate, .funs = list(), ...) {
  group_by_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ...)
}

group_by_all <- function(.tbl, .funs = list(), ...) group_by_at(.tbl, names(.tbl), .funs, ...)

arrange_at <- function(.tbl, .vars, .funs = list(), ..., .by_group = FALSE) {
  arrange(.tbl, !!!.scopedCalls(.namesAt(.tbl, .vars), .funs, ...), .by_group = .by_group)
}

arrange_if <- function(.tbl, .predicate, .funs = list(), ...) {
  arrange_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ...)
}

arrange_all <- function(.tbl, .funs = list(), ...) arrange_at(.tbl, names(.tbl), .funs, ...)

distinct_at <- function(.tbl, .vars, .funs = list(), ..., .keep_all = FALSE) {
  distinct(.tbl, !!!.scopedCalls(.namesAt(.tbl, .vars), .funs, ...), .keep_all = .keep_all)
}

distinct_if <- function(.tbl, .predicate, .funs = list(), ...) {
  distinct_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ...)
}

distinct_all <- function(.tbl, .funs = list(), ...) distinct_at(.tbl, names(.tbl), .funs, ...)

filter_at <- function(.tbl, .vars, .vars_predicate, .preserve = FALSE) {
  test <- .vars_predicate
  join <- `&`
  if (inherits(test, c("all_vars", "any_vars"))) {
    join <- test$join
    test <- new_formula(NULL, quo_get_expr(test$test), quo_get_env(test$test))
  }
  filter(.tbl, Reduce(!!join, list(!!!.scopedCalls(.namesAt(.tbl, .vars), test))), .preserve = .preserve)
}

filter_if <- function(.tbl, .predicate, .vars_predicate, ...) {
  filter_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .vars_predicate, ...)
}

filter_all <- function(.tbl, .vars_predicate, ...) filter_at(.tbl, names(.tbl), .vars_predicate, ...)

.renamedBy <- function(labels, fns, ...) {
  if (length(fns) == 0L) return(labels)
  `names<-`(labels, as_function(if (is.list(fns)) fns[[1L]] else fns)(unname(labels), ...))
}

select_at <- function(.tbl, .vars, .funs = list(), ...) {
  select(.tbl, !!.renamedBy(.namesAt(.tbl, .vars), .funs, ...))
}

select_if <- function(.tbl, .predicate, .funs = list(), ...) {
  labels <- .namesIf(.tbl, .predicate, names(.tbl))
  select_at(.tbl, c(base::setdiff(group_vars(.tbl), labels), labels), .funs, ...)
}

select_all <- function(.tbl, .funs = list(), ...) select_at(.tbl, names(.tbl), .funs, ...)

rename_at <- function(.tbl, .vars, .funs = list(), ...) {
  rename(.tbl, !!.renamedBy(.namesAt(.tbl, .vars), .funs, ...))
}

rename_if <- function(.tbl, .predicate, .funs = list(), ...) {
  rename_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ...)
}

rename_all <- function(.tbl, .funs = list(), ...) rename_at(.tbl, names(.tbl), .funs, ...)

print.all_vars <- function(x, ...) {
  writeLines(if (inherits(x, "all_vars")) "<predicate intersection>" else "<predicate union>")
  print(x$test)
  invisible(x)
}

print.any_vars <- print.all_vars
