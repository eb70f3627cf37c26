model.matrix <- function(object, ...) UseMethod("model.matrix")

model.matrix.default <- function(object, data = environment(object), contrasts.arg = NULL,
                                 xlev = NULL, ...) {
  terms <- if (missing(data)) terms(object) else terms(object, data = data)
  if (is.null(attr(data, "terms"))) data <- model.frame(object, data, xlev = xlev)
  if (!all(.variableNames(terms) %in% names(data))) {
    stop("model frame and formula mismatch in model.matrix()")
  }
  if (!is.null(contrasts.arg) && !is.list(contrasts.arg)) {
    warning("non-list contrasts argument ignored")
    contrasts.arg <- NULL
  }
  variables <- unclass(data)[.variableNames(terms)]
  isPredictor <- seq_along(variables) > attr(terms, "response")
  isCoded <- isPredictor & vapply(variables, .isCategorical, NA)
  for (name in names(variables)[isCoded]) {
    variable <- variables[[name]]
    if (is.character(variable)) variable <- factor(variable)
    coding <- contrasts.arg[[name]] %||% attr(variable, "contrasts") %||% .defaultContrasts(variable)
    contrasts(variable, if (is.matrix(coding)) ncol(coding)) <- coding
    variables[[name]] <- variable
  }
  for (name in setdiff(names(contrasts.arg), names(variables))) {
    warning(sprintf("variable '%s' is absent, its contrast will be ignored", name))
  }
  blocks <- .termBlocks(terms, variables, isCoded, sys.call())
  widths <- vapply(blocks, ncol, 0L)
  hasIntercept <- attr(terms, "intercept") == 1L
  labels <- c(if (hasIntercept) "(Intercept)", unlist(lapply(blocks, colnames)))
  values <- c(rep(1, hasIntercept * nrow(data)), unlist(blocks))
  design <- matrix(values, nrow(data), length(labels), dimnames = list(row.names(data), labels))
  attr(design, "assign") <- c(if (hasIntercept) 0L, rep(seq_along(blocks), widths))
  if (any(isCoded)) attr(design, "contrasts") <- lapply(variables[isCoded], attr, "contrasts")
  design
}

.isCategorical <- function(x) is.factor(x) || is.character(x) || is.logical(x)

# A matrix of columns for each term.
.termBlocks <- function(terms, variables, isCoded, call) {
  pattern <- attr(terms, "factors")
  if (length(pattern) == 0L) return(list())
  # With no intercept, the first factor stands in for it.
  if (attr(terms, "intercept") == 0L) pattern[utils::head(which(pattern > 0L & isCoded), 1L)] <- 2L
  lapply(seq_len(ncol(pattern)), function(j) {
    used <- which(pattern[, j] > 0L)
    if (length(used) == 1L && used == attr(terms, "response")) {
      warning(simpleWarning("the response appeared on the right-hand side and was dropped", call))
      complaint <- sprintf("problem with term %d in model.matrix: no columns are assigned", j)
      warning(simpleWarning(complaint, call))
      return(matrix(0, 0L, 0L))
    }
    columnsOf <- function(i) .variableColumns(variables[[i]], rownames(pattern)[[i]], pattern[i, j] == 1L)
    Reduce(.columnProducts, lapply(used, columnsOf))
  })
}

.variableColumns <- function(x, label, byContrasts) {
  if (is.factor(x)) {
    coding <- contrasts(x, byContrasts)
    values <- unname(coding)[as.integer(x), , drop = FALSE]
    suffixes <- colnames(coding) %||% seq_len(ncol(coding))
  } else {
    values <- matrix(as.double(unclass(x)), NROW(x), NCOL(x))
    suffixes <- if (NCOL(x) > 1L) colnames(x) %||% seq_len(ncol(x))
  }
  dimnames(values) <- list(NULL, paste0(label, suffixes))
  values
}

.columnProducts <- function(left, right) {
  left <- left[, rep(seq_len(ncol(left)), ncol(right)), drop = FALSE]
  right <- right[, rep(seq_len(ncol(right)), each = ncol(left) / ncol(right)), drop = FALSE]
  `colnames<-`(left * right, paste(colnames(left), colnames(right), sep = ":"))
}
