assertCondition <- function(expr, ..., .exprString = .shortCode(substitute(expr)), verbose = FALSE) {
  wanted <- c(...)
  conditions <- .conditionsOf(expr)
  what <- if (is.null(wanted)) "any condition" else paste(wanted, collapse = " or ")
  matching <- .withClass(conditions, if (is.null(wanted)) "condition" else wanted)
  if (length(matching) == 0L) {
    stop(sprintf("Failed to get %s in evaluating %s", what, .exprString))
  }
  if (verbose) message(sprintf("assertCondition: caught %s", .describeClasses(matching, wanted)))
  invisible(conditions)
}

assertError <- function(expr, classes = "error", verbose = FALSE) {
  conditions <- .conditionsOf(expr)
  errors <- .withClass(conditions, classes)
  if (length(errors) == 0L) {
    stop("Failed to get error in evaluating ", .shortCode(substitute(expr)), call. = FALSE)
  }
  if (verbose) message("Asserted error: ", conditionMessage(errors[[1L]]))
  invisible(conditions)
}

assertWarning <- function(expr, classes = "warning", verbose = FALSE) {
  code <- .shortCode(substitute(expr))
  conditions <- .conditionsOf(expr)
  warnings <- .withClass(conditions, classes)
  if (length(warnings) == 0L) stop("Failed to get warning in evaluating ", code)
  if (length(.withClass(conditions, "error")) > 0L) {
    stop("Got warning in evaluating ", code, ", but also an error")
  }
  if (verbose) message("Asserted warning: ", conditionMessage(warnings[[1L]]))
  invisible(conditions)
}

# All that `expr` signals, up to its first error. Warnings are not shown.
.conditionsOf <- function(expr) {
  seen <- list()
  note <- function(condition) {
    seen[[length(seen) + 1L]] <<- condition
    if (inherits(condition, "warning")) tryInvokeRestart("muffleWarning")
  }
  tryCatch(withCallingHandlers(expr, condition = note), error = function(error) NULL)
  seen
}

.withClass <- function(conditions, classes) {
  Filter(function(condition) inherits(condition, classes), conditions)
}

.describeClasses <- function(conditions, wanted) {
  classes <- unique(unlist(lapply(conditions, class)))
  paste(dQuote(if (is.null(wanted)) classes[1L] else intersect(wanted, classes)), collapse = ", ")
}

.shortCode <- function(expr, cutoff = 60L) {
  lines <- deparse(expr, width.cutoff = cutoff)
  if (length(lines) > 1L) paste(lines[1L], "...") else lines
}
