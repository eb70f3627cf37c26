.version <- "1.0.6"

.dottedExports <- c(".data", ".env")

.lacking <- c(
  "%&&%", "check_bool", "check_data_frame", "check_number_decimal", "check_number_whole", "check_string",
  "env_is_user_facing", "stop_input_type",
  "as_bytes", "as_character", "as_complex", "as_double", "as_integer", "as_list", "as_logical",
  "as_utf8_character", "bytes", "chr_unserialise_unicode", "cnd_entrace", "coerce_class", "coerce_type",
  "ctxt_frame", "entrace", "env_browse", "env_is_browsed", "env_unlock", "flatten_cpl", "flatten_raw",
  "friendly_type", "global_entrace", "global_frame", "global_handle", "global_prompt_install", "hash",
  "hash_file", "int_along", "interrupt", "is_lang", "is_reference", "is_scoped", "is_weakref",
  "last_messages", "last_trace", "last_warnings", "lgl_along", "local_use_cli", "names_inform_repair",
  "new_weakref", "node_poke_caar", "node_poke_cadr", "node_poke_car", "node_poke_cdar", "node_poke_cddr",
  "node_poke_cdr", "node_poke_tag", "ns_registry_env", "obj_address", "on_load", "on_package_load",
  "parse_bytes", "raw_deparse_str", "run_on_load", "scoped_bindings", "scoped_env", "scoped_interactive",
  "scoped_options", "squash_cpl", "squash_raw", "string", "switch_class", "switch_type", "trace_back",
  "trace_length", "type_of", "vec_poke_n", "vec_poke_range", "wref_key", "wref_value"
)
