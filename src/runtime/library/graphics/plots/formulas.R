# Plots that take their variables from a formula.

# The model frame for a call that has `formula`, and may have `data`, `subset` and `na.action`.
.formulaFrame <- function(call, env, ...) {
  call <- call[c(1L, match(c("formula", "data", "subset", "na.action"), names(call), 0L))]
  call[[1L]] <- quote(stats::model.frame)
  call[...names()] <- list(...)
  eval(call, env)
}

# The variables of a formula, and the arguments in `...`. These too are evaluated in `data`, and those that
# have a value for each row are cut to the subset.
.formulaArguments <- function(formula, data, call, env) {
  if (is.matrix(data)) data <- as.data.frame(data)
  evaluate <- function(code) eval(code, data, environment(formula))
  code <- as.list(call$...)
  isPanel <- seq_along(code) %in% grep("^panel\\.(first|last)$", names(code))
  args <- lapply(code[!isPanel], function(code) eval(code, data, env))
  frame <- stats::model.frame(formula, data, na.action = NULL)
  if (!is.null(call$subset)) {
    rows <- evaluate(call$subset)
    args <- lapply(args, function(values) if (length(values) == nrow(frame)) values[rows] else values)
    frame <- frame[rows, , drop = FALSE]
  }
  panels <- lapply(code[isPanel], function(code) call("eval", enquote(code), data, env))
  list(frame = frame, args = c(lapply(args, .quoteCode), panels))
}

.quoteCode <- function(value) if (is.language(value)) enquote(value) else value

# Calls `generic` on `x` and `y` by name, so that error messages do not spell out the data.
.callOnPoints <- function(generic, x, y, args) {
  do.call(generic, c(list(quote(x)), if (!is.null(y)) list(quote(y)), args))
}

plot.formula <- function(formula, data = parent.frame(), ..., subset, ylab = names(frame)[1L],
                         ask = grDevices::dev.interactive()) {
  found <- .formulaArguments(formula, data, match.call(expand.dots = FALSE), parent.frame())
  frame <- found$frame
  titled <- function(xlab) {
    args <- found$args
    if (!"xlab" %in% names(args)) args$xlab <- xlab
    c(args, list(ylab = .quoteCode(ylab)))
  }
  if (length(formula) == 2L) {
    .callOnPoints("plot", frame, NULL, c(found$args, if (!missing(ylab)) list(ylab = .quoteCode(ylab))))
  } else if (ncol(frame) == 1L) {
    .callOnPoints("plot", frame[[1L]], NULL, titled("Index"))
  } else {
    for (name in names(frame)[-1L]) {
      generic <- if (is.factor(frame[[1L]])) "spineplot" else "plot"
      .callOnPoints(generic, frame[[name]], frame[[1L]], titled(name))
    }
  }
  invisible()
}

.formulaMethod <- function(generic) {
  function(formula, data = parent.frame(), ..., subset) {
    if (length(formula) != 3L) stop("must have a response variable")
    found <- .formulaArguments(formula, data, match.call(expand.dots = FALSE), parent.frame())
    frame <- found$frame
    if (ncol(frame) > 2L) stop("cannot handle more than one 'x' coordinate")
    .callOnPoints(generic, frame[[ncol(frame)]], if (ncol(frame) == 2L) frame[[1L]], found$args)
  }
}

points.formula <- .formulaMethod("points")
lines.formula <- .formulaMethod("lines")
text.formula <- .formulaMethod("text")
