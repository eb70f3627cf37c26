folder <- file.path(Sys.getenv("FIXTURES"), "packages", "source", "tickets")
results <- testthat::test_local(folder, reporter = "check")
as.data.frame(results)[c("file", "test", "nb", "skipped", "passed")]

writeLines(c('test_that("sums", {', "  expect_equal(1 + 1, 2)", "  expect_equal(1 + 1, 3)", "})"), "test-sums.R")
testthat::test_file("test-sums.R")
tryCatch(testthat::test_dir(".", reporter = "minimal"), error = conditionMessage)
