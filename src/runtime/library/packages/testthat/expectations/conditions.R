# Expectations about errors, warnings and messages. The third edition takes the first condition that
# matches and lets the others through. The second takes them all, and then looks at them.

expect_error <- function(object, regexp = NULL, class = NULL, ..., inherit = TRUE, info = NULL,
                         label = NULL) {
  code <- enquo(object)
  if (edition_get() < 3) return(.expectCaught("error", code, regexp, class, inherit, info, label, ...))
  .expectMatching("error", code, regexp, class, inherit, info, label, ...)
}

expect_condition <- function(object, regexp = NULL, class = NULL, ..., inherit = TRUE, info = NULL,
                             label = NULL) {
  code <- enquo(object)
  if (edition_get() < 3) return(.expectCaught("condition", code, regexp, class, inherit, info, label, ...))
  .expectMatching("condition", code, regexp, class, inherit, info, label, ...)
}

expect_warning <- function(object, regexp = NULL, class = NULL, ..., inherit = TRUE, all = FALSE,
                           info = NULL, label = NULL) {
  code <- enquo(object)
  if (edition_get() < 3) return(.expectCollected("warning", code, regexp, all, info, label, ...))
  .expectMatching("warning", code, regexp, class, inherit, info, label, ...)
}

expect_message <- function(object, regexp = NULL, class = NULL, ..., inherit = TRUE, all = FALSE,
                           info = NULL, label = NULL) {
  code <- enquo(object)
  if (edition_get() < 3) return(.expectCollected("message", code, regexp, all, info, label, ...))
  .expectMatching("message", code, regexp, class, inherit, info, label, ...)
}

.conditionFacts <- function(condition) {
  paste0("\nMessage: ", conditionMessage(condition), "\nClass:   ", paste(class(condition), collapse = "/"))
}

.matchedText <- function(condition, inherit) {
  if (inherit || !inherits(condition, "rlang_error")) return(conditionMessage(condition))
  cnd_message(condition, inherit = FALSE)
}

.matcher <- function(kind, regexp, class, inherit, ...) {
  matches <- function(condition) {
    isOwn <- inherits(condition, kind) && (is.null(class) || inherits(condition, class)) &&
      (!is.character(regexp) || any(grepl(regexp, .matchedText(condition, inherit), ...)))
    isOwn || inherit && inherits(condition[["parent"]], "condition") && matches(condition[["parent"]])
  }
  matches
}

# Runs the code, and silences the first condition that matches. An error ends the run, as does any match
# if `stops`.
.firstMatch <- function(code, matches, stops = FALSE) {
  found <- NULL
  take <- function(condition) {
    if (!is.null(found) || !matches(condition)) return()
    found <<- condition
    if (stops || inherits(condition, c("error", "skip"))) invokeRestart("leaveCode")
    if (inherits(condition, "warning")) tryInvokeRestart("muffleWarning")
    if (inherits(condition, "message")) tryInvokeRestart("muffleMessage")
  }
  value <- withRestarts(withCallingHandlers(.run(code), condition = take), leaveCode = function() NULL)
  list(value = value, condition = found)
}

.expectMatching <- function(kind, code, regexp, class, inherit, info, label, ...) {
  outcome <- .firstMatch(code, .matcher(kind, regexp, class, inherit, ...))
  found <- outcome$condition
  text <- if (!identical(regexp, NA)) {
    if (is.null(found)) paste0(" did not throw the expected ", kind, ".")
  } else if (!is.null(found)) {
    paste0(" threw an unexpected ", kind, ".", .conditionFacts(found))
  }
  result <- list(val = found %||% outcome$value)
  .verdict(result, is.null(text), paste0(.codeLabel(code, label), text), info, parent.frame())
}

.expectCaught <- function(kind, code, regexp, class, inherit, info, label, ...) {
  outcome <- .firstMatch(code, function(condition) inherits(condition, kind), stops = TRUE)
  found <- outcome$condition
  text <- if (identical(regexp, NA)) {
    if (!is.null(found)) paste0(" threw an ", kind, ".", .conditionFacts(found))
  } else if (is.null(found)) {
    paste0(" did not throw an ", kind, ".")
  } else {
    .unexpectedParts(kind, found, regexp, class, inherit, ...)
  }
  result <- list(val = found %||% outcome$value)
  .verdict(result, is.null(text), paste0(.codeLabel(code, label), text), info, parent.frame())
}

.unexpectedParts <- function(kind, condition, regexp, class, inherit, ...) {
  text <- .matchedText(condition, inherit)
  quoted <- function(text) encodeString(text, quote = "\"")
  parts <- c(
    class = if (!is.null(class) && !inherits(condition, class)) {
      classes <- paste(class(condition), collapse = "/")
      paste0(
        "Expected class: ", paste(class, collapse = "/"), "\nActual class:   ", classes,
        "\nMessage:        ", text
      )
    },
    message = if (!is.null(regexp) && !any(grepl(regexp, text, ...))) {
      paste0("Expected match: ", quoted(regexp), "\nActual message: ", quoted(text))
    }
  )
  title <- paste0(" threw an ", kind, " with unexpected ", paste(names(parts), collapse = " and "), ".")
  if (length(parts) > 0L) paste(c(title, parts), collapse = "\n")
}

.expectCollected <- function(kind, code, regexp, needsAll, info, label, ...) {
  outcome <- .collect(.run(code), kind)
  texts <- outcome$texts
  holds <- if (needsAll) all else any
  text <- if (identical(regexp, NA)) {
    if (length(texts) > 0L) .bulleted(paste0(" generated ", kind, "s:"), texts)
  } else if (length(texts) == 0L) {
    paste0(" did not produce any ", kind, "s.")
  } else if (!is.null(regexp) && !holds(grepl(regexp, texts, ...))) {
    title <- paste0(" produced unexpected ", kind, "s.\nExpected match: ", regexp, "\nActual values:")
    .bulleted(title, texts)
  }
  result <- list(val = outcome$value)
  .verdict(result, is.null(text), paste0(.codeLabel(code, label), text), info, parent.frame())
}

.absenceExpectation <- function(kind) {
  function(object, ..., message = NULL, class = NULL) {
    if (...length() > 0L) abort("`...` must be empty.")
    code <- enquo(object)
    outcome <- .firstMatch(code, .matcher(kind, message, class, inherit = FALSE), stops = TRUE)
    found <- outcome$condition
    title <- paste0("Expected ", .codeLabel(code), " to run without any ", kind, "s.")
    .verdict(list(val = outcome$value), is.null(found), paste0(title, "\n", .actuallyGot(found)))
  }
}

.actuallyGot <- function(condition) {
  kinds <- c(error = "Error", warning = "Warning", message = "Message", condition = "Condition")
  kind <- kinds[[intersect(names(kinds), class(condition))[[1L]]]]
  call <- conditionCall(condition)
  place <- if (is.call(call)) paste0(" in `", deparse1(call[[1L]]), "()`")
  text <- paste0(if (kind == "Error") "! ", trimws(conditionMessage(condition), "right"))
  paste0("\u2139 Actually got a <", class(condition)[[1L]], ">:\n  ", kind, place, ":\n  ", text)
}

expect_no_error <- .absenceExpectation("error")

expect_no_warning <- .absenceExpectation("warning")

expect_no_message <- .absenceExpectation("message")

expect_no_condition <- .absenceExpectation("condition")
