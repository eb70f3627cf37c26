# Capturing what code prints and signals, and expectations about it.

.collect <- function(code, kind) {
  texts <- character()
  take <- function(condition) {
    if (!inherits(condition, kind)) return()
    texts <<- c(texts, conditionMessage(condition))
    tryInvokeRestart(if (kind == "warning") "muffleWarning" else "muffleMessage")
  }
  value <- withCallingHandlers(code, condition = take)
  list(value = value, texts = texts)
}

capture_warnings <- function(code) .collect(code, "warning")$texts

capture_messages <- function(code) .collect(code, "message")$texts

.capturer <- function(kind) {
  function(code) {
    take <- function(condition) if (inherits(condition, kind)) invokeRestart("captured", condition)
    run <- function() {
      withCallingHandlers(code, condition = take)
      NULL
    }
    withRestarts(run(), captured = identity)
  }
}

capture_condition <- .capturer("condition")

capture_error <- .capturer("error")

capture_expectation <- .capturer("expectation")

capture_message <- .capturer("message")

capture_warning <- .capturer("warning")

capture_output_lines <- function(code, print = FALSE, width = 80) {
  previous <- options(width = width)
  on.exit(options(previous))
  utils::capture.output(if (print) code else invisible(code))
}

capture_output <- function(code, print = FALSE, width = 80) {
  paste(capture_output_lines(code, print, width), collapse = "\n")
}

evaluate_promise <- function(code, print = FALSE) {
  result <- NULL
  keep <- function() {
    result <<- withVisible(code)
    if (result$visible) result$value else invisible()
  }
  messages <- capture_messages(warnings <- capture_warnings(output <- capture_output(keep(), print)))
  list(result = result$value, output = output, warnings = warnings, messages = messages)
}

expect_silent <- function(object) {
  code <- enquo(object)
  outcome <- evaluate_promise(.run(code))
  produced <- names(Filter(function(texts) any(nzchar(texts)), outcome[-1L]))
  text <- paste0(.codeLabel(code), " produced ", toString(produced), ".")
  .verdict(list(val = outcome$result), length(produced) == 0L, text)
}

expect_output <- function(object, regexp = NULL, ..., info = NULL, label = NULL, width = 80) {
  code <- enquo(object)
  label <- .codeLabel(code, label)
  output <- capture_output(value <- .run(code), width = width)
  if (identical(regexp, NA)) {
    expect(output == "", paste0(label, " produced output.\n", encodeString(output)), info)
  } else if (is.null(regexp) || output == "") {
    expect(output != "", paste(label, "produced no output"), info)
  } else {
    expect_match(output, regexp, ..., info = info, label = label)
  }
  invisible(value)
}
