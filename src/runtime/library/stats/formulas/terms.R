terms <- function(x, ...) UseMethod("terms")

terms.default <- function(x, ...) {
  x$terms %||% attr(x, "terms") %||% stop("no terms component nor attribute")
}

terms.terms <- function(x, ...) x

print.terms <- function(x, ...) {
  print.default(unclass(x), ...)
  invisible(x)
}

labels.terms <- function(object, ...) attr(object, "term.labels")

terms.formula <- function(x, specials = NULL, abb = NULL, data = NULL, neg.out = TRUE,
                          keep.order = FALSE, simplify = FALSE, ..., allowDotAsName = FALSE) {
  if (!.isCallOf(x, "~")) stop("argument is not a valid model")
  env <- environment(x)
  attributes(x) <- NULL
  if (is.list(data) && "." %in% all.vars(.rightSide(x))) x <- .expandDot(x, names(data))
  model <- .termAttributes(x, specials, keep.order, allowDotAsName || is.list(data), sys.call())
  if (simplify) x[[length(x)]] <- .simplestRightSide(model)
  attributes(x) <- c(model, list(class = c("terms", "formula"), .Environment = env))
  x
}

.formulaOperators <- c("+", "-", "*", "/", ":", "^", "%in%", "(")

# Puts the columns that are not on the left in place of `.` on the right.
.expandDot <- function(formula, columns) {
  others <- lapply(setdiff(columns, all.vars(.leftSide(formula))), as.name)
  if (length(others) == 0L) return(formula)
  expand <- function(code, isBound) {
    if (identical(code, quote(.))) {
      return(if (isBound && length(others) > 1L) call("(", .sumOf(others)) else .sumOf(others))
    }
    if (!.isCallOf(code, .formulaOperators)) return(code)
    for (i in seq_along(code)[-1L]) code[[i]] <- expand(code[[i]], !.isCallOf(code, c("+", "(")))
    code
  }
  formula[[length(formula)]] <- expand(.rightSide(formula), FALSE)
  formula
}

.simplestRightSide <- function(model) {
  variables <- as.list(model$variables)[-1L]
  labels <- vapply(variables, deparse1, "", backtick = TRUE, control = NULL)
  isGrouping <- vapply(variables, .isCallOf, NA, c("|", "||"))
  labels[isGrouping] <- sprintf("(%s)", labels[isGrouping])
  termLabel <- function(j) paste(labels[model$factors[, j] > 0L], collapse = ":")
  parts <- c(vapply(seq_along(model$order), termLabel, ""), labels[model$offset])
  .rightSide(reformulate(parts, intercept = model$intercept))
}

delete.response <- function(termobj) {
  if (!isTRUE(attr(termobj, "response") > 0L)) return(termobj)
  kept <- attributes(termobj)
  kept$response <- 0L
  kept$variables <- kept$variables[-2L]
  kept$predvars <- kept$predvars[-2L]
  if (length(kept$factors) > 0L) kept$factors <- kept$factors[-1L, , drop = FALSE]
  if (length(kept$offset) > 0L) kept$offset <- kept$offset - 1L
  for (name in names(kept$specials)) {
    if (length(kept$specials[[name]]) > 0L) kept$specials[[name]] <- kept$specials[[name]] - 1L
  }
  termobj[[2L]] <- NULL
  attributes(termobj) <- kept
  termobj
}

.termsWith <- function(old, labels, response) {
  formula <- reformulate(labels, response, attr(old, "intercept"), environment(old))
  new <- terms(formula, specials = names(attr(old, "specials")))
  kept <- match(.variableNames(new), .variableNames(old))
  attr(new, "predvars") <- attr(old, "predvars")[c(1L, kept + 1L)]
  attr(new, "dataClasses") <- attr(old, "dataClasses")[kept]
  new
}

drop.terms <- function(termobj, dropx = NULL, keep.response = FALSE) {
  if (!inherits(termobj, "terms")) stop("'termobj' must be a object of class \"terms\"")
  if (length(dropx) == 0L) return(if (keep.response) termobj else delete.response(termobj))
  offsets <- .variableNames(termobj)[attr(termobj, "offset")]
  .termsWith(termobj, c(labels(termobj)[-dropx], offsets), if (keep.response) .leftSide(termobj))
}

`[.terms` <- function(termobj, i) .termsWith(termobj, labels(termobj)[i], .leftSide(termobj))
