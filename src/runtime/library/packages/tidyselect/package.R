.version <- "1.2.0"

.imports <- "rlang"

.reexports <- list(
  rlang = c("enquo", "quo", "quo_name", "quos"),
  dplyr = c(
    "all_of", "any_of", "contains", "ends_with", "everything", "last_col", "matches", "num_range", "one_of",
    "starts_with", "where"
  )
)

.lacking <- c(
  "eval_relocate", "eval_rename", "has_vars", "peek_data", "poke_vars", "scoped_vars",
  "tidyselect_data_has_predicates", "tidyselect_data_proxy", "vars_pull", "vars_rename",
  "vars_select_helpers", "with_vars"
)
