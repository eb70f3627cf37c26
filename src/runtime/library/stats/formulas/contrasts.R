# The indicators of `n` levels, given as a count or by name.
.levelIndicators <- function(n, sparse) {
  if (sparse) .unsupported("a sparse matrix of contrasts")
  labels <- as.character(if (is.numeric(n) && length(n) == 1L) seq_len(n) else n)
  if (length(labels) < 2L) {
    stop(simpleError("not enough degrees of freedom to define contrasts", sys.call(sys.parent())))
  }
  matrix(diag(length(labels)), length(labels), dimnames = list(labels, labels))
}

contr.treatment <- function(n, base = 1, contrasts = TRUE, sparse = FALSE) {
  coding <- .levelIndicators(n, sparse)
  if (!contrasts) return(coding)
  if (base < 1 || base > nrow(coding)) stop("baseline group number out of range")
  coding[, -base, drop = FALSE]
}

contr.SAS <- function(n, contrasts = TRUE, sparse = FALSE) {
  contr.treatment(n, if (length(n) == 1L) n else length(n), contrasts, sparse)
}

contr.sum <- function(n, contrasts = TRUE, sparse = FALSE) {
  coding <- .levelIndicators(n, sparse)
  if (!contrasts) return(coding)
  coding[nrow(coding), ] <- -1
  colnames(coding) <- NULL
  coding[, -ncol(coding), drop = FALSE]
}

contr.helmert <- function(n, contrasts = TRUE, sparse = FALSE) {
  coding <- .levelIndicators(n, sparse)
  if (!contrasts) return(coding)
  coding <- coding * (row(coding) - 1) - upper.tri(coding)
  colnames(coding) <- NULL
  coding[, -1L, drop = FALSE]
}

contr.poly <- function(n, scores = 1:n, contrasts = TRUE, sparse = FALSE) {
  n <- nrow(.levelIndicators(n, sparse))
  if (length(scores) != n) stop("'scores' argument is of the wrong length")
  basis <- .orthogonalPowers(scores - mean(scores), n - 1L)
  coding <- basis / rep(sqrt(colSums(basis^2)), each = n)
  coding[, 1L] <- 1
  colnames(coding) <- c("^0", ".L", ".Q", ".C", paste0("^", 3L + seq_len(n)))[seq_len(n)]
  if (contrasts) coding[, -1L, drop = FALSE] else coding
}

.defaultContrasts <- function(x) {
  as.vector(getOption("contrasts", c("contr.treatment", "contr.poly"))[[1L + is.ordered(x)]])
}

contrasts <- function(x, contrasts = TRUE, sparse = FALSE) {
  if (is.logical(x)) x <- factor(x, levels = c(FALSE, TRUE))
  if (!is.factor(x)) stop("contrasts apply only to factors")
  if (!contrasts || sparse) return(.levelIndicators(levels(x), sparse))
  coding <- attr(x, "contrasts") %||% .defaultContrasts(x)
  if (is.character(coding)) get(coding, parent.frame(), mode = "function")(levels(x)) else coding
}

`contrasts<-` <- function(x, how.many = NULL, value) {
  if (is.logical(x)) x <- factor(x, levels = c(FALSE, TRUE))
  if (!is.factor(x)) stop("contrasts apply only to factors")
  if (nlevels(x) < 2L) stop("contrasts can be applied only to factors with 2 or more levels")
  if (is.function(value)) value <- value(nlevels(x))
  if (is.numeric(value)) {
    value <- as.matrix(value)
    if (nrow(value) != nlevels(x)) stop("wrong number of contrast matrix rows")
    count <- how.many %||% (nlevels(x) - 1L)
    if (ncol(value) < count) value <- .completeContrasts(value)
    value <- value[, seq_len(count), drop = FALSE]
    rownames(value) <- levels(x)
  } else if (!is.character(value) && !is.null(value)) {
    stop("numeric contrasts or contrast name expected")
  }
  attr(x, "contrasts") <- value
  x
}

.completeContrasts <- function(coding) {
  spanned <- qr(cbind(1, coding))
  if (spanned$rank <= ncol(coding)) stop("singular contrast matrix", call. = FALSE)
  cbind(coding, qr.Q(spanned, complete = TRUE)[, -seq_len(spanned$rank), drop = FALSE])
}

C <- function(object, contr, how.many, ...) {
  if (!is.factor(object)) stop("object not interpretable as a factor")
  shorthand <- deparse1(substitute(contr))
  if (missing(contr)) {
    contr <- .defaultContrasts(object)
  } else if (shorthand %in% c("poly", "helmert", "sum", "treatment", "SAS")) {
    contr <- paste0("contr.", shorthand)
  }
  if (missing(how.many)) how.many <- NULL
  if (is.character(contr) && (!is.null(how.many) || ...length() > 0L)) contr <- match.fun(contr)
  if (is.function(contr)) contr <- contr(nlevels(object), ...)
  `contrasts<-`(object, how.many, contr)
}
