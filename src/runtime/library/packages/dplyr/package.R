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

.dottedExports <- c("is.grouped_df", "is.tbl")

.lacking <- c(
  "add_rownames", "all_equal", "arrange_", "auto_copy", "band_instruments", "band_instruments2",
  "band_members", "collapse", "combine", "common_by", "compute", "copy_to", "count_", "distinct_",
  "do_", "dplyr_col_modify", "dplyr_reconstruct", "dplyr_row_slice", "explain", "filter_", "funs_",
  "group_by_", "mutate_", "mutate_each", "new_grouped_df", "rename_", "select_", "show_query",
  "slice_", "sql", "starwars", "storms", "summarise_", "summarise_each", "summarize_",
  "summarize_each", "tbl", "tbl_df", "transmute_"
)

# The rules for vectors are tibble's, which keeps them private.
.size <- tibble:::.size
.isVector <- tibble:::.isVector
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
.bigNumber <- tibble:::.bigNumber
