.version <- "1.3.2"

.lacking <- c(
  "check_dep_version", "check_suggested", "dev_example", "dev_help", "dev_meta", "imports_env", "inst",
  "load_code", "load_data", "load_dll", "parse_deps", "parse_ns_file", "pkg_desc", "run_example", "unregister"
)
