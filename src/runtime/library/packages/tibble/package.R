.version <- "3.1.8"

.imports <- c("rlang")

.reexports <- list(magrittr = "%>%", rlang = "has_name")

.dottedExports <- c("as.tibble", "is.tibble")

.lacking <- c(
  "char", "data_frame_", "frame_data", "knit_print.trunc_mat", "lst_", "num", "repair_names", "set_char_opts",
  "set_num_opts", "set_tidy_names", "tibble_", "tidy_names", "trunc_mat", "validate_tibble", "view"
)
