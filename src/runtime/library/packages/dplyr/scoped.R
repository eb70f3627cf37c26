# The verbs ending in _all, _at and _if, which apply functions to a set of columns.

vars <- function(...) enquos(...)

funs <- function(..., .args = list()) {
  quosures <- enquos(...)
  functions <- lapply(quosures, function(quosure) {
    code <- quo_get_expr(quosure)
    if (!is.call(code)) code <- call(as.character(code), quote(.))
    as_function(new_formula(NULL, call_modify(code, !!!.args), quo_get_env(quosure)))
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
.scopedCalls <- function(.vars, .funs, ...) {
  if (is.character(.funs)) {
    .funs <- `names<-`(lapply(.funs, match.fun), names(.funs) %||% if (length(.funs) > 1L) .funs)
  }
  if (!is.list(.funs)) .funs <- list(.funs)
  if (length(.funs) == 0L) .funs <- list(identity)
  extra <- enquos(...)
  calls <- unlist(recursive = FALSE, lapply(unname(.funs), function(fn) {
    lapply(syms(unname(.vars)), function(column) {
      if (!is_formula(fn)) return(quo((!!as_function(fn))(!!column, !!!extra)))
      new_quosure(.inlineColumn(f_rhs(fn), column), environment(fn))
    })
  }))
  `names<-`(as.list(calls), .scopedNames(names(.vars) %||% .vars, .functionNames(.funs)))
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

mutate_at <- function(.tbl, .vars = .cols, .funs, ..., .cols = NULL) {
  mutate(.tbl, !!!.scopedCalls(.ungroupedAt(.tbl, .vars), .funs, ...))
}

mutate_if <- function(.tbl, .predicate, .funs, ...) {
  mutate_at(.tbl, .namesIf(.tbl, .predicate), .funs, ...)
}

mutate_all <- function(.tbl, .funs, ...) mutate_at(.tbl, tbl_nongroup_vars(.tbl), .funs, ...)

transmute_at <- function(.tbl, .vars = .cols, .funs, ..., .cols = NULL) {
  transmute(.tbl, !!!.scopedCalls(.ungroupedAt(.tbl, .vars), .funs, ...))
}

transmute_if <- function(.tbl, .predicate, .funs, ...) {
  transmute_at(.tbl, .namesIf(.tbl, .predicate), .funs, ...)
}

transmute_all <- function(.tbl, .funs, ...) transmute_at(.tbl, tbl_nongroup_vars(.tbl), .funs, ...)

summarise_at <- function(.tbl, .vars = .cols, .funs, ..., .cols = NULL) {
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

group_by_if <- function(.tbl, .predicate, .funs = list(), ..., .add = FALSE,
                        .drop = group_by_drop_default(.tbl)) {
  group_by_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ..., .add = .add, .drop = .drop)
}

group_by_all <- function(.tbl, .funs = list(), ..., .add = FALSE, .drop = group_by_drop_default(.tbl)) {
  group_by_at(.tbl, names(.tbl), .funs, ..., .add = .add, .drop = .drop)
}

arrange_at <- function(.tbl, .vars, .funs = list(), ..., .by_group = FALSE, .locale = NULL) {
  arrange(.tbl, !!!.scopedCalls(.namesAt(.tbl, .vars), .funs, ...), .by_group = .by_group, .locale = .locale)
}

arrange_if <- function(.tbl, .predicate, .funs = list(), ..., .by_group = FALSE, .locale = NULL) {
  arrange_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ..., .by_group = .by_group,
             .locale = .locale)
}

arrange_all <- function(.tbl, .funs = list(), ..., .by_group = FALSE, .locale = NULL) {
  arrange_at(.tbl, names(.tbl), .funs, ..., .by_group = .by_group, .locale = .locale)
}

distinct_at <- function(.tbl, .vars, .funs = list(), ..., .keep_all = FALSE) {
  distinct(.tbl, !!!.scopedCalls(.namesAt(.tbl, .vars), .funs, ...), .keep_all = .keep_all)
}

distinct_if <- function(.tbl, .predicate, .funs = list(), ..., .keep_all = FALSE) {
  distinct_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .funs, ..., .keep_all = .keep_all)
}

distinct_all <- function(.tbl, .funs = list(), ..., .keep_all = FALSE) {
  distinct_at(.tbl, names(.tbl), .funs, ..., .keep_all = .keep_all)
}

filter_at <- function(.tbl, .vars, .vars_predicate, .preserve = FALSE) {
  test <- .vars_predicate
  join <- `&`
  if (inherits(test, c("all_vars", "any_vars"))) {
    join <- test$join
    test <- new_formula(NULL, quo_get_expr(test$test), quo_get_env(test$test))
  }
  filter(.tbl, Reduce(!!join, list(!!!.scopedCalls(.namesAt(.tbl, .vars), test))), .preserve = .preserve)
}

filter_if <- function(.tbl, .predicate, .vars_predicate, .preserve = FALSE) {
  filter_at(.tbl, .namesIf(.tbl, .predicate, names(.tbl)), .vars_predicate, .preserve)
}

filter_all <- function(.tbl, .vars_predicate, .preserve = FALSE) {
  filter_at(.tbl, names(.tbl), .vars_predicate, .preserve)
}

.renamedBy <- function(.vars, .funs, ...) {
  if (length(.funs) == 0L) return(.vars)
  `names<-`(.vars, as_function(if (is.list(.funs)) .funs[[1L]] else .funs)(unname(.vars), ...))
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
