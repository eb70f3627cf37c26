model.frame <- function(formula, ...) UseMethod("model.frame")

model.frame.default <- function(formula, data = NULL, subset = NULL, na.action,
                                drop.unused.levels = FALSE, xlev = NULL, ...) {
  dataCode <- substitute(data)
  if (missing(formula)) formula <- as.data.frame(data)
  if (is.data.frame(formula) && missing(data)) {
    if (!is.null(attr(formula, "terms"))) return(formula)
    data <- formula
  }
  if (is.array(data) && !is.object(data)) {
    stop("'data' must be a data.frame, not a matrix or an array")
  }
  if (is.object(data) && !is.data.frame(data) && !is.environment(data)) data <- as.data.frame(data)
  if (!is.null(data) && !is.list(data) && !is.environment(data)) {
    stop("'data' must be a data.frame, environment, or list")
  }
  if (missing(na.action)) na.action <- getOption("na.action", na.fail)
  formula <- terms(as.formula(formula), data = data)
  env <- environment(formula)
  predvars <- attr(formula, "predvars") %||% attr(formula, "variables")
  variables <- eval(predvars, data, env)
  if (is.null(attr(formula, "predvars"))) attr(formula, "predvars") <- .predictionCalls(variables, predvars)
  names(variables) <- .variableNames(formula)
  if (...length() > 0L) {
    extras <- .withoutNulls(eval(substitute(list(...)), data, env))
    variables <- c(variables, setNames(extras, sprintf("(%s)", names(extras))))
  }
  frame <- .frameOfVariables(variables, data, formula, sys.call())
  if (identical(dataCode, quote(newdata)) && is.data.frame(data)) .checkNewRows(nrow(data), nrow(frame))
  subset <- eval(substitute(subset), data, env)
  if (!is.null(subset)) frame <- frame[subset, , drop = FALSE]
  if (!is.null(na.action)) frame <- match.fun(na.action)(frame)
  if (length(xlev) > 0L) {
    frame <- .withKnownLevels(frame, xlev, sys.call())
  } else if (drop.unused.levels) {
    for (i in which(vapply(frame, .hasUnusedLevels, NA))) frame[[i]] <- droplevels(frame[[i]])
  }
  attr(formula, "dataClasses") <- vapply(frame, .MFclass, "")
  attr(frame, "terms") <- formula
  frame
}

.predictionCalls <- function(variables, code) {
  for (i in seq_along(variables)) code[[i + 1L]] <- makepredictcall(variables[[i]], code[[i + 1L]])
  code
}

.checkNewRows <- function(given, found) {
  if (given == found) return()
  rows <- function(count) paste(count, ngettext(count, "row", "rows"))
  warning("'newdata' had ", rows(given), " but variables found have ", rows(found), call. = FALSE)
}

.hasUnusedLevels <- function(x) is.factor(x) && any(tabulate(x, nlevels(x)) == 0L)

.frameOfVariables <- function(columns, data, terms, call) {
  complain <- function(...) stop(simpleError(sprintf(...), call))
  count <- if (length(columns) > 0L) NROW(columns[[1L]]) else if (is.data.frame(data)) nrow(data)
  rowNames <- if (is.data.frame(data)) {
    attr(data, "row.names")
  } else if (attr(terms, "response") > 0L) {
    if (is.matrix(columns[[1L]])) rownames(columns[[1L]]) else names(columns[[1L]])
  }
  if (!identical(length(rowNames), count)) rowNames <- seq_len(count %||% 0L)
  for (name in names(columns)) {
    column <- columns[[name]]
    if (!is.atomic(column) || is.null(column)) {
      complain("invalid type (%s) for variable '%s'", typeof(column), name)
    }
    if (NROW(column) != count) complain("variable lengths differ (found for '%s')", name)
    if (inherits(column, "ts")) columns[[name]] <- unclass(`tsp<-`(column, NULL))
  }
  structure(columns, terms = terms, row.names = rowNames, class = "data.frame")
}

.withKnownLevels <- function(frame, known, call) {
  for (name in intersect(names(known), names(frame))) {
    column <- frame[[name]]
    if (!is.factor(column) && !is.character(column)) {
      warning(simpleWarning(sprintf("variable '%s' is not a factor", name), call))
      next
    }
    unknown <- setdiff(levels(factor(column)), known[[name]])
    if (length(unknown) > 0L) {
      noun <- ngettext(length(unknown), "level", "levels")
      stop(simpleError(paste("factor", name, "has new", noun, toString(unknown)), call))
    }
    frame[[name]] <- factor(column, levels = known[[name]], exclude = NULL)
  }
  frame
}

# Evaluates the part of a modelling function's matched call that describes its data.
.frameForCall <- function(call, env, ...) {
  describing <- c("formula", "data", "subset", "weights", "na.action", "etastart", "mustart", "offset")
  call <- call[c(1L, match(describing, names(call), 0L))]
  call[[1L]] <- quote(stats::model.frame)
  if (...length() > 0L) call <- as.call(c(as.list(call), list(...)))
  eval(call, env)
}

makepredictcall <- function(var, call) UseMethod("makepredictcall")

makepredictcall.default <- function(var, call) {
  if (!.isCallOf(call, "scale")) return(call)
  call <- match.call(scale, call)
  names(call)[[2L]] <- ""
  call$center <- attr(var, "scaled:center") %||% FALSE
  call$scale <- attr(var, "scaled:scale") %||% FALSE
  call
}

get_all_vars <- function(formula, data = NULL, ...) {
  if (is.data.frame(formula) && is.null(data)) data <- formula
  formula <- terms(as.formula(formula), data = data)
  wanted <- c(lapply(setNames(nm = all.vars(formula)), as.name), as.list(substitute(list(...)))[-1L])
  columns <- lapply(wanted, eval, data, environment(formula))
  frame <- as.data.frame(columns, optional = TRUE)
  if (is.data.frame(data)) attr(frame, "row.names") <- attr(data, "row.names")
  frame
}
