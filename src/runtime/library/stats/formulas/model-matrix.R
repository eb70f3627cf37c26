model.matrix <- function(object, ...) UseMethod("model.matrix")

model.matrix.default <- function(object, data = environment(object), contrasts.arg = NULL,
                                 xlev = NULL, ...) {
  terms <- if (missing(data)) terms(object) else terms(object, data = data)
  if (is.null(attr(data, "terms"))) data <- model.frame(object, data, xlev = xlev)
  positions <- match(.variableNames(terms), names(data))
  if (anyNA(positions)) stop("model frame and formula mismatch in model.matrix()")
  variables <- .subset(data, positions)
  if (!is.null(contrasts.arg)) contrasts.arg <- .checkedContrasts(contrasts.arg, names(variables), sys.call())
  codings <- vector("list", length(variables))
  isCoded <- logical(length(variables))
  for (i in which(seq_along(variables) > attr(terms, "response"))) {
    if (is.complex(variables[[i]])) stop("complex variables are not currently allowed in model matrices")
    if (!.isCategorical(variables[[i]])) next
    variables[[i]] <- .withContrasts(variables[[i]], contrasts.arg[[names(variables)[[i]]]])
    codings[[i]] <- contrasts(variables[[i]])
    isCoded[[i]] <- TRUE
  }
  if (attr(terms, "response") > 0L) .warnOfResponseTerm(attr(terms, "factors"), sys.call())
  design <- .designMatrix(terms, variables, codings, row.names(data))
  if (any(isCoded)) attr(design, "contrasts") <- lapply(variables[isCoded], attr, "contrasts")
  design
}

.checkedContrasts <- function(given, variables, call) {
  if (!is.list(given)) {
    warning(simpleWarning("non-list contrasts argument ignored", call))
    return(NULL)
  }
  for (name in setdiff(names(given), variables)) {
    warning(simpleWarning(sprintf("variable '%s' is absent, its contrast will be ignored", name), call))
  }
  given
}

.withContrasts <- function(x, given) {
  if (is.character(x)) x <- factor(x)
  coding <- given %||% attr(x, "contrasts") %||% .defaultContrasts(x)
  contrasts(x, if (is.matrix(coding)) ncol(coding)) <- coding
  x
}

.warnOfResponseTerm <- function(pattern, call) {
  if (length(pattern) == 0L || all(pattern[1L, ] == 0L)) return()
  for (term in which(pattern[1L, ] > 0L & colSums(pattern > 0L) == 1L)) {
    warning(simpleWarning("the response appeared on the right-hand side and was dropped", call))
    complaint <- sprintf("problem with term %d in model.matrix: no columns are assigned", term)
    warning(simpleWarning(complaint, call))
  }
}

.isCategorical <- function(x) is.factor(x) || is.character(x) || is.logical(x)
