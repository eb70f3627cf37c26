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
  if (is.null(attr(formula, "predvars"))) {
    for (i in seq_along(variables)) {
      predvars[[i + 1L]] <- makepredictcall(variables[[i]], predvars[[i + 1L]])
    }
    attr(formula, "predvars") <- predvars
  }
  names(variables) <- .variableNames(formula)
  extras <- substitute(list(...))
  extras <- Filter(Negate(is.null), eval(extras, data, env))
  columns <- c(variables, setNames(extras, sprintf("(%s)", names(extras))))
  frame <- .frameOfVariables(columns, data, formula, sys.call())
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
    if (is.ts(column)) columns[[name]] <- unclass(`tsp<-`(column, NULL))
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
  arguments <- as.list(call)[intersect(describing, names(call))]
  eval(as.call(c(quote(stats::model.frame), arguments, list(...))), env)
}

.MFclass <- function(x) {
  if (is.logical(x)) return("logical")
  if (is.factor(x)) return(if (is.ordered(x)) "ordered" else "factor")
  if (is.character(x)) return("character")
  if (!is.numeric(x)) return("other")
  if (is.matrix(x)) paste0("nmatrix.", ncol(x)) else "numeric"
}

.checkMFClasses <- function(cl, m, ordNotOK = FALSE) {
  supplied <- vapply(m, .MFclass, "")
  alike <- c("character", if (!ordNotOK) "ordered")
  for (name in intersect(names(supplied), names(cl))) {
    kinds <- c(cl[[name]], supplied[[name]])
    if (length(unique(replace(kinds, kinds %in% alike, "factor"))) == 1L) next
    complaint <- "variable '%s' was fitted with type \"%s\" but type \"%s\" was supplied"
    stop(sprintf(complaint, name, kinds[[1L]], kinds[[2L]]), call. = FALSE)
  }
}

.getXlevels <- function(Terms, m) {
  predictors <- .variableNames(delete.response(Terms))
  if (length(predictors) == 0L) return(NULL)
  categorical <- Filter(function(x) is.factor(x) || is.character(x), unclass(m)[predictors])
  lapply(categorical, function(x) levels(as.factor(x)))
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

model.response <- function(data, type = "any") {
  if (!isTRUE(attr(attr(data, "terms"), "response") > 0L)) return(NULL)
  response <- .withoutAsIs(data[[1L]])
  if (!type %in% c("any", "numeric", "double")) stop("invalid response type")
  if (type != "any" && is.factor(response)) {
    warning("using type = \"numeric\" with a factor response will be ignored")
  } else if (type != "any") {
    storage.mode(response) <- "double"
  }
  if (is.matrix(response) && ncol(response) == 1L) dim(response) <- NULL
  if (is.matrix(response)) {
    rownames(response) <- rownames(response) %||% row.names(data)
  } else {
    names(response) <- row.names(data)
  }
  response
}

model.weights <- function(x) x[["(weights)"]]

model.offset <- function(x) {
  parts <- c(unclass(x)[attr(attr(x, "terms"), "offset")], unclass(x)[names(x) == "(offset)"])
  Reduce(`+`, parts)
}

model.extract <- function(frame, component) {
  component <- as.character(substitute(component))
  values <- switch(component,
    response = model.response(frame),
    offset = model.offset(frame),
    frame[[sprintf("(%s)", component)]]
  )
  if (length(values) == nrow(frame)) names(values) <- row.names(frame)
  values
}

offset <- function(object) object

get_all_vars <- function(formula, data = NULL, ...) {
  if (is.data.frame(formula) && is.null(data)) data <- formula
  formula <- terms(as.formula(formula), data = data)
  wanted <- c(lapply(setNames(nm = all.vars(formula)), as.name), as.list(substitute(list(...)))[-1L])
  columns <- lapply(wanted, eval, data, environment(formula))
  frame <- as.data.frame(columns, optional = TRUE)
  if (is.data.frame(data)) attr(frame, "row.names") <- attr(data, "row.names")
  frame
}
