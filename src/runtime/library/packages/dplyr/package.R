.version <- "1.0.10"

.imports <- c("rlang", "tibble")

.reexports <- list(
  magrittr = "%>%",
  rlang = c(
    ".data", "as_label", "enexpr", "enexprs", "enquo", "enquos", "ensym", "ensyms", "expr", "quo",
    "quo_name", "quos", "sym", "syms"
  ),
  tibble = c(
    "add_row", "as_data_frame", "as_tibble", "data_frame", "glimpse", "lst", "tbl_sum", "tibble",
    "tribble", "type_sum"
  )
)

.dottedExports <- c("as.tbl", "is.grouped_df", "is.tbl")

.lacking <- c(
  "add_count_", "add_tally_", "all_equal", "auto_copy", "bench_tbls", "changes", "check_dbplyr", "collapse",
  "combine", "common_by", "compare_tbls", "compare_tbls2", "compute", "copy_to", "current_vars",
  "data_frame_", "db_analyze", "db_begin", "db_commit", "db_create_index", "db_create_indexes",
  "db_create_table", "db_data_type", "db_desc", "db_drop_table", "db_explain", "db_has_table",
  "db_insert_into", "db_list_tables", "db_query_fields", "db_query_rows", "db_rollback", "db_save_query",
  "db_write_table", "dim_desc", "distinct_prepare", "do_", "dplyr_col_modify", "dplyr_reconstruct",
  "dplyr_row_slice", "eval_tbls", "eval_tbls2", "explain", "failwith", "frame_data", "funs_",
  "group_by_prepare", "group_indices_", "id", "ident", "is.src", "location", "lst_", "make_tbl",
  "mutate_each_", "new_grouped_df", "new_rowwise_df", "progress_estimated", "rename_vars", "rename_vars_",
  "same_src", "select_var", "select_vars", "select_vars_", "show_query", "sql", "sql_escape_ident",
  "sql_escape_string", "sql_join", "sql_select", "sql_semi_join", "sql_set_op", "sql_subquery",
  "sql_translate_env", "src", "src_df", "src_local", "src_mysql", "src_postgres", "src_sqlite", "src_tbls",
  "summarise_each_", "summarize_each_", "tally_", "tbl", "tbl_ptype", "validate_grouped_df",
  "validate_rowwise_df", "wrap_dbplyr_obj"
)

# A data set fails on first use, where a lacking function would fail only when called.
storms <- .unsupported("the data set 'storms'")

# The rules for vectors are tibble's, which keeps them private.
.size <- tibble:::.size
.isVector <- tibble:::.isVector
.kindOf <- tibble:::.kindOf
.slice <- tibble:::.slice
.sliceFrame <- tibble:::.sliceFrame
.columns <- tibble:::.columns
.recycle <- tibble:::.recycle
.commonSize <- tibble:::.commonSize
.combine <- tibble:::.combine
.stackFrames <- tibble:::.stackFrames
.typeName <- tibble:::.typeName
.newTibble <- tibble:::.newTibble
.repairNames <- tibble:::.repairNames
.uniqueNames <- tibble:::.uniqueNames
.duplicatesText <- tibble:::.duplicatesText
.castLike <- tibble:::.castLike
.bigNumber <- tibble:::.bigNumber

.refillMask <- rlang:::.refillMask
