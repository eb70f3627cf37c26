xtabs <- function(formula = ~., data = parent.frame(), subset, na.action, na.rm = FALSE,
                  addNA = FALSE, exclude = if (!addNA) c(NA, NaN), drop.unused.levels = FALSE,
                  sparse = FALSE) {
  if (sparse) .unsupported("argument 'sparse' of 'xtabs'")
  formula <- as.formula(formula)
  if (any(attr(terms(formula, data = data, allowDotAsName = TRUE), "order") > 1L)) {
    stop("interactions are not allowed")
  }
  if (is.matrix(data)) data <- as.data.frame(data)
  if (missing(na.action)) na.action <- na.pass
  rows <- if (!missing(subset)) substitute(subset)
  frame <- eval(bquote(model.frame(formula, data, subset = .(rows), na.action = na.action)))
  hasCounts <- length(formula) == 3L
  groups <- lapply(if (hasCounts) frame[-1L] else frame, function(x) {
    if (!is.factor(x)) x <- factor(x, exclude = exclude)
    if (addNA) x <- addNA(x, ifany = TRUE)
    if (drop.unused.levels) x[, drop = TRUE] else x
  })
  total <- function(counts) tapply(counts, groups, sum, na.rm = na.rm, default = 0L)
  result <- if (!hasCounts) {
    table(groups, dnn = names(groups))
  } else if (NCOL(frame[[1L]]) == 1L) {
    total(frame[[1L]])
  } else {
    layers <- lapply(as.data.frame(frame[[1L]]), total)
    labels <- c(dimnames(layers[[1L]]), list(names(layers)))
    array(unlist(layers), lengths(labels, use.names = FALSE), labels)
  }
  structure(result, class = c("xtabs", "table"), call = match.call())
}

print.xtabs <- function(x, na.print = "", ...) {
  print(structure(x, call = NULL, class = "table"), na.print = na.print, ...)
  invisible(x)
}

addmargins <- function(A, margin = seq_along(dim(A)), FUN = sum, quiet = FALSE) {
  if (is.null(dim(A))) stop("'A' must be an array or table")
  functions <- if (missing(FUN)) list(Sum = sum) else .nameFunctions(FUN, substitute(FUN))
  if (length(margin) == 1L && !is.list(functions[[1L]])) functions <- list(functions)
  functions <- rep_len(functions, length(margin))
  if (missing(FUN)) functions[] <- list(list(Sum = sum))
  if (is.function(FUN) && !missing(FUN)) functions[] <- list(.nameFunctions(FUN, substitute(FUN)))
  if (is.character(margin)) margin <- match(margin, names(dimnames(A)))
  if (!quiet && !missing(FUN) && length(margin) > 1L) {
    cat("Margins computed over dimensions\nin the following order:\n")
    cat(paste0(seq_along(margin), ": ", names(dimnames(A))[margin], "\n"), sep = "")
  }
  result <- unclass(A)
  labels <- names(if (is.list(FUN)) .nameFunctions(FUN, substitute(FUN)))
  for (i in seq_along(margin)) {
    summaries <- if (is.list(functions[[i]])) functions[[i]] else setNames(functions[i], labels[i])
    result <- .withMargin(result, margin[[i]], summaries)
  }
  if (is.table(A)) class(result) <- c("table", if (is.matrix(result)) class(result))
  result
}

# Functions, perhaps in nested lists, each named as it was written unless it has a name.
.nameFunctions <- function(functions, code) {
  if (is.function(functions)) return(setNames(list(functions), deparse1(code)))
  labels <- names(functions) %||% character(length(functions))
  if (!.isCallOf(code, c("list", "c"))) return(functions)
  for (i in seq_along(functions)) {
    if (is.list(functions[[i]])) functions[[i]] <- .nameFunctions(functions[[i]], code[[i + 1L]])
    if (labels[[i]] == "") labels[[i]] <- deparse1(code[[i + 1L]])
  }
  setNames(functions, labels)
}

.withMargin <- function(x, along, functions) {
  labels <- dimnames(x) %||% vector("list", length(dim(x)))
  labels[[along]] <- c(labels[[along]] %||% character(dim(x)[[along]]), names(functions))
  moved <- c(seq_along(dim(x))[-along], along)
  lines <- matrix(aperm(x, moved), ncol = dim(x)[[along]])
  margins <- unlist(lapply(functions, function(f) apply(lines, 1L, f)))
  extents <- c(dim(x)[-along], length(labels[[along]]))
  aperm(array(as.double(c(lines, margins)), extents, labels[moved]), order(moved))
}
