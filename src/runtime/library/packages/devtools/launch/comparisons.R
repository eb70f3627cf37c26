# The two values that a failing expectation compared, as texts for an editor to show side by side.

# A failure holds only its message. The values are in the expectation's frame, which may be in the companion, so
# testthat is made to evaluate this. By its convention they are `act$val` and `exp$val`.
.searchOfFrames <- quote((function() {
  constants <- list(expect_true = TRUE, expect_false = FALSE, expect_null = NULL)
  comparisons <- c("expect_equal", "expect_identical", "expect_equivalent")
  nameOf <- function(call) {
    head <- if (is.call(call[[1L]]) && identical(call[[1L]][[1L]], quote(`::`))) call[[1L]][[3L]] else call[[1L]]
    if (is.name(head)) as.character(head) else ""
  }
  names <- vapply(sys.calls(), nameOf, "")
  number <- max(0L, which(names %in% c(comparisons, names(constants))))
  if (number == 0L) return()
  frame <- sys.frame(number)
  wanted <- if (names[[number]] %in% comparisons) frame$exp else list(val = constants[[names[[number]]]])
  if (is.list(frame$act) && is.list(wanted)) list(frame$act$val, wanted$val)
})())

.comparedTexts <- function() {
  values <- testthat::quasi_label(rlang::new_quosure(.searchOfFrames, baseenv()), label = "")$val
  if (is.null(values)) return()
  # The first way of writing them that shows a difference.
  for (write in list(.asShown, .asCode, function(value) .asCode(value, "digits17"))) {
    texts <- lapply(values, write)
    if (!any(lengths(texts) == 0L) && !identical(texts[[1L]], texts[[2L]])) {
      return(vapply(texts, paste, "", collapse = "\n"))
    }
  }
}

.mostLinesCompared <- 2000L

# NULL for a value that reads better as code. No print method of the user's is run.
.asShown <- function(value) {
  if (is.character(value) && length(value) == 1L && !is.object(value) && grepl("\n", value)) return(value)
  isPlain <- function(x) is.atomic(x) && all(oldClass(x) %in% c("factor", "ordered", "Date", "POSIXct", "POSIXt"))
  if (is.data.frame(value) && all(vapply(value, isPlain, NA))) {
    value <- structure(value, class = "data.frame")
  } else if (!isPlain(value) || !is.object(value) && !is.matrix(value)) {
    return()
  }
  utils::capture.output(print(value, max = .mostLinesCompared))
}

.asCode <- function(value, control = NULL) {
  control <- c("keepNA", "keepInteger", "niceNames", "showAttributes", control)
  trimws(deparse(value, control = control, nlines = .mostLinesCompared), "right")
}
