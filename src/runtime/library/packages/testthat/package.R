.version <- "3.1.6"

.imports <- c("rlang")

.reexports <- list(magrittr = "%>%")

.dottedExports <- c("is.expectation")

.lacking <- c(
  "auto_test", "auto_test_package", "CheckReporter", "compare", "equals", "expect_known_hash",
  "expect_known_output", "expect_known_value", "expect_snapshot", "expect_snapshot_error",
  "expect_snapshot_file", "expect_snapshot_output", "expect_snapshot_value", "expect_snapshot_warning",
  "expect_that", "expect_vector", "get_reporter", "is_a", "is_false", "is_true", "JunitReporter",
  "ListReporter", "local_mock", "local_reproducible_output", "local_test_context",
  "ProgressReporter", "Reporter", "set_reporter", "setup", "skip_if_offline", "source_dir", "source_file",
  "SummaryReporter", "teardown", "teardown_env", "test_examples", "throws_error", "try_again",
  "verify_output", "with_mock", "with_reporter"
)
