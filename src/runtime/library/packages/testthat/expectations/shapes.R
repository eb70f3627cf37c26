# Expectations about a value's type, class, length, names and visibility.

.classText <- function(classes) paste0("'", classes, "'", collapse = "/")

expect_type <- function(object, type) {
  stopifnot(is.character(type), length(type) == 1L)
  actual <- quasi_label(enquo(object), arg = "object")
  text <- sprintf("%s has type '%s', not '%s'.", actual$lab, typeof(actual$val), type)
  .verdict(actual, typeof(actual$val) == type, text)
}

# A `class` of NA expects no object of that system.
.expectClass <- function(actual, system, isOfSystem, class, holds, relation = "inherits from %s") {
  env <- parent.frame()
  if (identical(class, NA)) {
    return(.verdict(actual, !isOfSystem, paste(actual$lab, "is an", system), env = env))
  }
  if (!isOfSystem) return(.verdict(actual, FALSE, paste(actual$lab, "is not an", system), env = env))
  found <- sprintf(relation, .classText(class(actual$val)))
  .verdict(actual, holds, paste0(actual$lab, " ", found, " not ", .classText(class), "."), env = env)
}

expect_s3_class <- function(object, class, exact = FALSE) {
  actual <- quasi_label(enquo(object), arg = "object")
  isS3 <- is.object(actual$val) && !isS4(actual$val)
  if (exact) {
    .expectClass(actual, "S3 object", isS3, class, identical(class(actual$val), class), "has class %s,")
  } else {
    .expectClass(actual, "S3 object", isS3, class, inherits(actual$val, class))
  }
}

expect_s4_class <- function(object, class) {
  actual <- quasi_label(enquo(object), arg = "object")
  .expectClass(actual, "S4 object", isS4(actual$val), class, methods::is(actual$val, class))
}

expect_is <- function(object, class, info = NULL, label = NULL) {
  actual <- quasi_label(enquo(object), label, "object")
  .deprecatedIn3("expect_is()", "Use `expect_type()`, `expect_s3_class()`, or `expect_s4_class()` instead")
  found <- .classText(class(actual$val))
  text <- sprintf("%s inherits from `%s` not `%s`.", actual$lab, found, .classText(class))
  .verdict(actual, inherits(actual$val, class), text, info)
}

.lengthComplaint <- function(actual, wanted) {
  sprintf("%s has length %i, not length %i.", actual$lab, length(actual$val), wanted)
}

expect_length <- function(object, n) {
  stopifnot(is.numeric(n), length(n) == 1L)
  actual <- quasi_label(enquo(object), arg = "object")
  .verdict(actual, n == length(actual$val), .lengthComplaint(actual, n))
}

expect_named <- function(object, expected, ignore.order = FALSE, ignore.case = FALSE, info = NULL,
                         label = NULL) {
  actual <- quasi_label(enquo(object), label, "object")
  found <- names(actual$val)
  if (missing(expected)) {
    return(.verdict(actual, !is.null(found), paste(actual$lab, "does not have names."), info))
  }
  normal <- function(names) {
    if (ignore.case && !is.null(names)) names <- tolower(names)
    if (ignore.order) sort(names) else names
  }
  listed <- function(names) paste0("'", normal(names), "'", collapse = ", ")
  text <- sprintf("Names of %s (%s) don't match %s", actual$lab, listed(found), listed(expected))
  .verdict(actual, identical(normal(found), normal(expected)), text, info)
}

expect_invisible <- function(call, label = NULL) {
  result <- withVisible(call)
  text <- paste(label %||% .labelOf(substitute(call)), "does not return invisibly")
  .verdict(list(val = result$value), !result$visible, text)
}

expect_visible <- function(call, label = NULL) {
  result <- withVisible(call)
  text <- paste(label %||% .labelOf(substitute(call)), "returns invisibly")
  .verdict(list(val = result$value), result$visible, text)
}
