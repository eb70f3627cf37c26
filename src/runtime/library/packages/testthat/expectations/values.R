# Expectations about what a value is. A launch of tests finds the values that were compared as `act` and `exp`.

expect_equal <- function(object, expected, ..., tolerance = if (edition_get() >= 3) testthat_tolerance(),
                         info = NULL, label = NULL, expected.label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  exp <- quasi_label(enquo(expected), expected.label, "expected")
  compare <- if (edition_get() >= 3) .differences else .mismatches
  .expectNone(compare(act$val, exp$val, ..., tolerance = tolerance), act, "equal", exp, info)
}

expect_identical <- function(object, expected, info = NULL, label = NULL, expected.label = NULL, ...) {
  act <- quasi_label(enquo(object), label, "object")
  exp <- quasi_label(enquo(expected), expected.label, "expected")
  found <- if (edition_get() >= 3) {
    .differences(act$val, exp$val, ...)
  } else if (!identical(act$val, exp$val, ...)) {
    .mismatches(act$val, exp$val) %||% "Objects equal but not identical"
  }
  .expectNone(found, act, "identical", exp, info)
}

expect_equivalent <- function(object, expected, ..., info = NULL, label = NULL, expected.label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  exp <- quasi_label(enquo(expected), expected.label, "expected")
  .deprecatedIn3("expect_equivalent()", "Use expect_equal(ignore_attr = TRUE)")
  found <- .mismatches(act$val, exp$val, ..., check.attributes = FALSE)
  .expectNone(found, act, "equivalent", exp, info)
}

.expectNone <- function(found, actual, relation, wanted, info) {
  isThird <- edition_get() >= 3 && relation != "equivalent"
  template <- if (isThird) "%s (`actual`) not %s to %s (`expected`).\n\n%s" else "%s not %s to %s.\n%s"
  text <- sprintf(template, actual$lab, relation, wanted$lab, found)
  .verdict(actual, is.null(found), text, info, parent.frame())
}

testthat_tolerance <- function() sqrt(.Machine$double.eps)

.expectConstant <- function(actual, constant, info) {
  found <- .differences(actual$val, constant, ignore_attr = TRUE)
  text <- paste0(actual$lab, " is not ", deparse(constant), "\n\n", found)
  .verdict(actual, is.null(found), text, info, parent.frame())
}

expect_true <- function(object, info = NULL, label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  .expectConstant(act, TRUE, info)
}

expect_false <- function(object, info = NULL, label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  .expectConstant(act, FALSE, info)
}

expect_null <- function(object, info = NULL, label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  .expectConstant(act, NULL, info)
}

.orderExpectation <- function(holds, relation) {
  function(object, expected, label = NULL, expected.label = NULL) {
    actual <- quasi_label(enquo(object), label, "object")
    bound <- quasi_label(enquo(expected), expected.label, "expected")
    ok <- holds(actual$val, bound$val)
    if (length(ok) != 1L || !is.logical(ok)) abort("Result of comparison must be a single logical value")
    template <- "%s is not %s %s. Difference: %.3g"
    .verdict(actual, isTRUE(ok), sprintf(template, actual$lab, relation, bound$lab, actual$val - bound$val))
  }
}

expect_lt <- .orderExpectation(`<`, "strictly less than")

expect_lte <- .orderExpectation(`<=`, "less than")

expect_gt <- .orderExpectation(`>`, "strictly more than")

expect_gte <- .orderExpectation(`>=`, "more than")

expect_setequal <- function(object, expected) {
  actual <- quasi_label(enquo(object), arg = "object")
  wanted <- quasi_label(enquo(expected), arg = "expected")
  absent <- function(from, within) {
    places <- which(!from$val %in% within$val)
    if (length(places) > 0L) paste0(from$lab, .indexText(places), " absent from ", within$lab)
  }
  found <- absent(actual, wanted) %||% absent(wanted, actual)
  .verdict(actual, is.null(found), found)
}

.indexText <- function(places) {
  if (length(places) == 1L) return(paste0("[", places, "]"))
  paste0("[c(", toString(c(utils::head(places, 9L), if (length(places) > 9L) "...")), ")]")
}

expect_mapequal <- function(object, expected) {
  act <- quasi_label(enquo(object), arg = "object")
  exp <- quasi_label(enquo(expected), arg = "expected")
  exp_nms <- names(exp$val)
  absent <- list(object = setdiff(exp_nms, names(act$val)), expected = setdiff(names(act$val), exp_nms))
  for (side in names(Filter(length, absent))) {
    listed <- paste0(encodeString(absent[[side]], quote = "\""), ", ", collapse = "")
    return(.verdict(act, FALSE, paste0("Names absent from `", side, "`: ", listed)))
  }
  expect_equal(act$val[exp_nms], exp$val)
  invisible(act$val)
}

expect_match <- function(object, regexp, perl = FALSE, fixed = FALSE, ..., all = TRUE, info = NULL,
                         label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  stopifnot(is.character(regexp), length(regexp) == 1L, is.character(act$val))
  isFound <- grepl(regexp, act$val, perl = perl, fixed = fixed, ...)
  .expectMatches(act, isFound, "not match", regexp, fixed, all, info)
}

expect_no_match <- function(object, regexp, perl = FALSE, fixed = FALSE, ..., all = TRUE, info = NULL,
                            label = NULL) {
  act <- quasi_label(enquo(object), label, "object")
  stopifnot(is.character(regexp), length(regexp) == 1L, is.character(act$val))
  isFound <- grepl(regexp, act$val, perl = perl, fixed = fixed, ...)
  .expectMatches(act, !isFound, "match", regexp, fixed, all, info)
}

.expectMatches <- function(actual, isGood, verb, regexp, fixed, needsAll, info) {
  if (length(isGood) == 0L) {
    return(.verdict(actual, FALSE, paste(actual$lab, "is empty."), info, parent.frame()))
  }
  shown <- function(text) if (fixed) text else gsub("([][\\\\.|(){}^$*+?])", "\\\\\\1", text)
  values <- shown(encodeString(actual$val))
  found <- .bulleted("Actual values:", values)
  if (length(values) == 1L) found <- paste0("Actual value: \"", values, "\"")
  text <- paste0(shown(actual$lab), " does ", verb, " ", encodeString(regexp, quote = "\""), ".\n", found)
  .verdict(actual, if (needsAll) all(isGood) else any(isGood), text, info, parent.frame())
}

.bulleted <- function(title, items) paste(c(title, paste("*", items)), collapse = "\n")
