# What the hypothesis tests share.

.testResult <- function(...) structure(list(...), class = "htest")

print.htest <- function(x, digits = getOption("digits"), prefix = "\t", ...) {
  cat("", strwrap(x$method, prefix = prefix), "", paste0("data:  ", x$data.name), sep = "\n")
  figures <- c(.namedFigures(x$statistic, digits), .namedFigures(x$parameter, digits))
  if (!is.null(x$p.value)) {
    p <- format.pval(x$p.value, digits = max(1L, digits - 3L))
    figures <- c(figures, paste("p-value", if (startsWith(p, "<")) p else paste("=", p)))
  }
  cat(strwrap(toString(figures)), sep = "\n")
  if (!is.null(x$alternative)) .printAlternative(x$alternative, x$null.value, digits, ...)
  if (!is.null(x$conf.int)) {
    cat(format(100 * attr(x$conf.int, "conf.level")), "percent confidence interval:\n")
    cat("", format(x$conf.int[1:2], digits = digits), sep = " ")
    cat("\n")
  }
  if (!is.null(x$estimate)) {
    cat("sample estimates:\n")
    print(x$estimate, digits = digits, ...)
  }
  cat("\n")
  invisible(x)
}

.namedFigures <- function(values, digits) {
  if (!is.null(values)) paste(names(values), "=", format(values, digits = max(1L, digits - 2L), trim = TRUE))
}

.printAlternative <- function(alternative, null, digits, ...) {
  if (length(null) == 1L) {
    relation <- switch(alternative, less = "less than", greater = "greater than", "not equal to")
    alternative <- paste("true", names(null), "is", relation, null)
  }
  cat("alternative hypothesis: ", alternative, "\n", sep = "")
  if (length(null) > 1L) {
    cat("null values:\n")
    print(null, digits = digits, ...)
  }
}

.sidedPValue <- function(alternative, below, above) {
  switch(alternative, less = below, greater = above, min(1, 2 * min(below, above)))
}

.tPValue <- function(t, df, alternative) {
  switch(alternative, less = pt(t, df), greater = pt(t, df, lower.tail = FALSE), 2 * pt(-abs(t), df))
}

# `limitsAt` maps the probabilities below the two limits, which are 0 or 1 at an open end, to the limits.
.confidenceInterval <- function(alternative, level, limitsAt) {
  if (length(level) != 1L || !is.finite(level) || level < 0 || level > 1) {
    stop("'conf.level' must be a single number between 0 and 1", call. = FALSE)
  }
  tails <- switch(alternative, less = c(0, level), greater = c(1 - level, 1), c(1 - level, 1 + level) / 2)
  structure(as.vector(limitsAt(tails)), conf.level = level)
}

.dataName <- function(...) paste(vapply(list(...), deparse1, ""), collapse = " and ")

# The model frame for the formula method that is running.
.testFrame <- function(call, env) {
  if (!is.null(call$data) && is.matrix(eval(call$data, env))) call$data <- call("as.data.frame", call$data)
  .frameForCall(call, env)
}

# The response of `response ~ group`, split by the groups that occur.
.samplesInFrame <- function(frame, count = NULL) {
  call <- sys.call(sys.parent())
  if (length(frame) != 2L) stop(simpleError("'formula' missing or incorrect", call))
  groups <- factor(frame[[2L]])
  if (!is.null(count) && nlevels(groups) != count) {
    stop(simpleError(sprintf("grouping factor must have exactly %d levels", count), call))
  }
  split(frame[[1L]], groups)
}

.namedByFrame <- function(test, frame, joint = " by ") {
  test$data.name <- paste(names(frame), collapse = joint)
  test
}

# Applies a test of one sample, of pairs or of two samples to a model frame.
.testOfFrame <- function(test, frame, ...) {
  response <- frame[[1L]]
  result <- if (length(frame) > 1L) {
    if ("paired" %in% ...names()) stop("cannot use 'paired' in formula method", call. = FALSE)
    samples <- .samplesInFrame(frame, 2L)
    test(samples[[1L]], samples[[2L]], ...)
  } else if (inherits(response, "Pair")) {
    test(response[, 1L], response[, 2L], paired = TRUE, ...)
  } else {
    test(response, ...)
  }
  .namedByFrame(result, frame)
}

Pair <- function(x, y) structure(cbind(x, y), class = "Pair")

.chiSquaredResult <- function(statistic, df, ...) {
  .testResult(
    statistic = statistic, parameter = c(df = df),
    p.value = pchisq(unname(statistic), df, lower.tail = FALSE), ...
  )
}

# The samples of a test of several groups, given as a list or as values and their groups.
.severalSamples <- function(x, g) {
  samples <- if (is.list(x)) x else split(x, g)
  samples <- Filter(length, lapply(samples, function(sample) sample[!is.na(sample)]))
  if (length(samples) < 2L) {
    stop(simpleError("all observations are in the same group", sys.call(sys.parent())))
  }
  samples
}
