.version <- "1.0.1"

.imports <- c("rlang")

.reexports <- list(
  magrittr = "%>%",
  rlang = c(
    "%||%", "done", "exec", "is_atomic", "is_bare_atomic", "is_bare_character", "is_bare_double",
    "is_bare_integer", "is_bare_list", "is_bare_logical", "is_bare_numeric", "is_bare_vector",
    "is_character", "is_double", "is_empty", "is_formula", "is_function", "is_integer", "is_list",
    "is_logical", "is_null", "is_scalar_atomic", "is_scalar_character", "is_scalar_double",
    "is_scalar_integer", "is_scalar_list", "is_scalar_logical", "is_scalar_vector", "is_vector",
    "rep_along", "set_names", "zap"
  )
)

.lacking <- c(
  "%@%", "at_depth", "auto_browse", "cross_d", "cross_n", "flatten_raw", "imap_raw", "invoke_map_raw",
  "map2_raw", "map_raw", "pmap_raw", "splice"
)
