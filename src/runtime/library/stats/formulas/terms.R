# A term is a sorted vector of positions among the formula's variables.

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
  if ("." %in% all.vars(.rightSide(x)) && is.list(data)) x <- .expandDot(x, names(data))
  model <- .readModel(x, allowDotAsName || is.list(data), sys.call())
  isOffset <- vapply(model$variables, .isCallOf, NA, "offset")
  terms <- Filter(function(term) !any(isOffset[term]), model$terms)
  if (!keep.order) terms <- terms[order(lengths(terms))]
  labels <- vapply(terms, function(term) paste(model$labels[term], collapse = ":"), "")
  if (simplify) x[[length(x)]] <- .simplestRightSide(model, terms, which(isOffset))
  attributes(x) <- list(
    variables = as.call(c(as.name("list"), model$variables)),
    offset = if (any(isOffset)) which(isOffset),
    factors = .factorPattern(terms, model$labels, labels),
    term.labels = labels,
    specials = .findSpecials(specials, model$variables),
    order = lengths(terms),
    intercept = as.integer(model$hasIntercept),
    response = length(x) - 2L,
    class = c("terms", "formula"),
    .Environment = env
  )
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

.interactions <- function(left, right) {
  withEach <- function(term) lapply(right, function(other) sort.int(union(term, other)))
  unique(do.call(c, c(list(list()), lapply(left, withEach))))
}

# The variables, their labels, the terms and the intercept that a formula describes.
.readModel <- function(formula, allowsDot, call) {
  variables <- list()
  labels <- character()
  hasIntercept <- TRUE
  complain <- function(message) stop(simpleError(message, call))
  position <- function(code) {
    label <- deparse1(code, collapse = "\n    ", backtick = TRUE, control = NULL)
    if (!label %in% labels) {
      labels <<- c(labels, label)
      variables <<- c(variables, list(code))
    }
    match(label, labels)
  }
  read <- function(code, isAdded) {
    if (is.null(code)) return(list())
    if (is.numeric(code) || is.logical(code)) {
      if (!code %in% 0:1) complain("invalid model formula in ExtractVars")
      hasIntercept <<- (code == 1) == isAdded
      return(list())
    }
    if (!is.language(code)) complain("invalid term in model formula")
    if (!allowsDot && identical(code, quote(.))) complain("'.' in formula and no 'data' argument")
    if (!.isCallOf(code, .formulaOperators)) return(list(position(code)))
    operator <- as.character(code[[1L]])
    left <- if (length(code) == 3L) read(code[[2L]], isAdded) else list()
    if (operator == "^") {
      if (!is.numeric(code[[3L]]) || code[[3L]] <= 1) complain("invalid power in formula")
      return(Reduce(.interactions, rep(list(left), code[[3L]]), right = TRUE))
    }
    .combineTerms(operator, left, read(.rightSide(code), xor(isAdded, operator == "-")))
  }
  if (length(formula) == 3L) position(formula[[2L]])
  terms <- read(.rightSide(formula), TRUE)
  list(variables = variables, labels = labels, terms = terms, hasIntercept = hasIntercept)
}

.combineTerms <- function(operator, left, right) {
  unique(switch(operator,
    "-" = left[!vapply(left, toString, "") %in% vapply(right, toString, "")],
    ":" = .interactions(left, right),
    "*" = c(left, right, .interactions(left, right)),
    "/" = c(left, .interactions(right, list(unlist(left)))),
    "%in%" = .interactions(left, list(unlist(right))),
    c(left, right)
  ))
}

# 1 marks a variable coded by contrasts, as the rest of its term came earlier, and 2 one by dummies.
.factorPattern <- function(terms, variableLabels, termLabels) {
  if (length(terms) == 0L) return(integer())
  labels <- list(variableLabels, termLabels)
  pattern <- matrix(0L, length(variableLabels), length(terms), dimnames = labels)
  for (j in seq_along(terms)) {
    for (i in terms[[j]]) {
      rest <- terms[[j]][terms[[j]] != i]
      isCovered <- length(rest) == 0L ||
        any(colSums(pattern[rest, seq_len(j - 1L), drop = FALSE] > 0L) == length(rest))
      pattern[i, j] <- if (isCovered) 1L else 2L
    }
  }
  pattern
}

.findSpecials <- function(specials, variables) {
  as.pairlist(lapply(setNames(nm = specials), function(name) {
    found <- which(vapply(variables, .isCallOf, NA, name))
    if (length(found) > 0L) found
  }))
}

.simplestRightSide <- function(model, terms, offsets) {
  isGrouping <- vapply(model$variables, .isCallOf, NA, c("|", "||"))
  labels <- ifelse(isGrouping, paste0("(", model$labels, ")"), model$labels)
  parts <- vapply(c(terms, offsets), function(term) paste(labels[term], collapse = ":"), "")
  .rightSide(reformulate(parts, intercept = model$hasIntercept))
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

# What a model frame calls its columns.
.variableNames <- function(terms) {
  nameOf <- function(code) if (is.name(code)) as.character(code) else deparse1(code)
  vapply(as.list(attr(terms, "variables"))[-1L], nameOf, "")
}
