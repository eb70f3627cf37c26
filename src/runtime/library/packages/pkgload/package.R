.version <- "1.3.2"

.lacking <- c(
  "check_dep_version", "check_suggested", "dev_example", "dev_help", "dev_meta", "dev_topic_find",
  "dev_topic_index_reset", "imports_env", "inst", "is_loading", "load_code", "load_data", "load_dll",
  "parse_deps", "parse_ns_file", "pkg_desc", "pkgtest", "run_example", "unregister"
)
