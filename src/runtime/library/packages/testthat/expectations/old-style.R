# The first spelling of expectations, as in `expect_that(1 + 1, equals(2))`. Failures call the value `x`.

# testthat itself passes on neither `info` nor `label`.
expect_that <- function(object, condition, info = NULL, label = NULL) {
  .deprecatedIn3("expect_that()")
  condition(object)
}

.warnOfSuccessor <- function(name, successor) {
  warning(sprintf("`%s()` is deprecated. Please use `%s()` instead.", name, successor), call. = FALSE)
}

.retiredCondition <- function(name, successor) {
  function() {
    function(x) {
      .warnOfSuccessor(name, successor)
      get(successor)(x)
    }
  }
}

is_true <- .retiredCondition("is_true", "expect_true")

is_false <- .retiredCondition("is_false", "expect_false")

is_null <- .retiredCondition("is_null", "expect_null")

matches <- function(regexp, all = TRUE, ...) {
  .warnOfSuccessor("matches", "expect_match")
  function(x) expect_match(x, regexp, ..., all = all)
}

.comparingWith <- function(expectation) {
  function(expected, label = NULL, ...) function(x) expectation(x, expected, ..., expected.label = label)
}

equals <- .comparingWith(expect_equal)

is_equivalent_to <- .comparingWith(expect_equivalent)

is_identical_to <- .comparingWith(expect_identical)

is_less_than <- .comparingWith(expect_lt)

is_more_than <- .comparingWith(expect_gt)

is_a <- function(class) function(x) expect_is(x, class)

has_names <- function(expected, ignore.order = FALSE, ignore.case = FALSE) {
  function(x) expect_named(x, expected, ignore.order, ignore.case)
}

throws_error <- function(regexp = NULL, ...) function(x) expect_error(x, regexp, ...)

gives_warning <- function(regexp = NULL, all = FALSE, ...) {
  function(x) expect_warning(x, regexp, ..., all = all)
}

shows_message <- function(regexp = NULL, all = FALSE, ...) {
  function(x) expect_message(x, regexp, ..., all = all)
}

prints_text <- function(regexp = NULL, ...) function(x) expect_output(x, regexp, ...)
