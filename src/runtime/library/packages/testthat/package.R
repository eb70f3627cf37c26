.version <- "3.1.6"

.imports <- c("rlang")

.reexports <- list(magrittr = "%>%")

.dottedExports <- c("is.expectation")

.lacking <- c(
  "announce_snapshot_file", "auto_test", "auto_test_package", "CheckReporter", "compare",
  "compare_file_binary", "compare_file_text", "context_start_file", "default_parallel_reporter",
  "equals_reference", "expect_cpp_tests_pass", "expect_equal_to_reference", "expect_known_hash",
  "expect_known_output", "expect_known_value", "expect_less_than", "expect_more_than", "expect_output_file",
  "expect_reference", "expect_snapshot", "expect_snapshot_error", "expect_snapshot_file",
  "expect_snapshot_output", "expect_snapshot_value", "expect_snapshot_warning", "expect_vector",
  "find_test_scripts", "get_reporter", "is_informative_error", "is_parallel", "JunitReporter", "ListReporter",
  "local_mock", "local_reproducible_output", "local_snapshotter", "local_test_context",
  "local_test_directory", "make_expectation", "not", "ProgressReporter", "Reporter", "run_cpp_tests",
  "set_max_fails", "set_reporter", "show_failure", "skip_if_offline", "skip_if_translated",
  "skip_on_appveyor", "skip_on_bioc", "skip_on_travis", "snapshot_accept", "snapshot_review",
  "SummaryReporter", "takes_less_than", "test_example", "test_examples", "test_package", "test_rd",
  "testthat_example", "testthat_examples", "testthat_print", "try_again", "use_catch", "verify_output",
  "watch", "with_mock", "with_reporter"
)
