library(testthat)
set.seed(1)
print(test_that("passes", { expect_equal(1 + 1, 2) }))
test_that("is empty", { })
test_that("is skipped", { skip_if(1 < 2); stop("not reached") })
test_that("warns", { warning("careful"); message("unseen"); succeed() })

check <- function(x) expect_true(x)
logOf <- function(x) log(x)
try(test_that("goes on after a failure, but not after an error", {
  expect_equal(c(1, 2), c(1, 3))
  check(FALSE)
  expect_equal(logOf("a"), 1)
  fail("not reached")
}))

describe("a stack", {
  items <- 1:3
  it("has a length", expect_length(items, 3))
  it("is pending")
  it("can fail", expect_named(items))
})

# What a test assigns or sets stays inside it.
test_that("is local", { local_edition(3); leaked <- is_testing(); expect_true(leaked) })
c(exists("leaked"), is_testing(), edition_get() == 3)

test_that("ends the script", { expect_identical(1L, 1) })
print("not reached")
