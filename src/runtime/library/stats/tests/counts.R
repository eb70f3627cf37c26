# Tests of tables of counts.

# The table of two factors, or the matrix that was given.
.contingencyTable <- function(x, y, codes) {
  complain <- function(message) stop(simpleError(message, call))
  call <- sys.call(sys.parent())
  if (is.data.frame(x)) x <- as.matrix(x)
  if (!is.matrix(x) && !is.null(y)) {
    if (length(x) != length(y)) complain("'x' and 'y' must have the same length")
    isComplete <- complete.cases(x, y)
    labels <- vapply(codes, deparse1, "")
    x <- table(factor(x[isComplete]), factor(y[isComplete]), dnn = ifelse(nchar(labels) > 30L, "", labels))
    if (any(dim(x) < 2L)) complain("'x' and 'y' must have at least 2 levels")
  }
  if (anyNA(x) || any(x < 0)) complain("all entries of 'x' must be nonnegative and finite")
  x
}

chisq.test <- function(x, y = NULL, correct = TRUE, p = rep(1 / length(x), length(x)), rescale.p = FALSE,
                       simulate.p.value = FALSE, B = 2000) {
  if (simulate.p.value) .unsupported("argument 'simulate.p.value' of 'chisq.test'")
  codes <- c(list(substitute(x)), if (is.null(dim(x)) && !is.null(y)) list(substitute(y)))
  x <- .contingencyTable(x, y, codes)
  if (is.matrix(x) && min(dim(x)) == 1L) x <- as.vector(x)
  total <- sum(x)
  if (total == 0) stop("at least one entry of 'x' must be positive")
  if (is.matrix(x)) {
    expected <- `dimnames<-`(outer(rowSums(x), colSums(x)) / total, dimnames(x))
    variances <- expected * c(outer(1 - rowSums(x) / total, 1 - colSums(x) / total))
    df <- (nrow(x) - 1L) * (ncol(x) - 1L)
  } else {
    if (length(x) == 1L) stop("'x' must at least have 2 elements")
    if (length(x) != length(p)) stop("'x' and 'p' must have the same number of elements")
    if (any(p < 0)) stop("probabilities must be non-negative.")
    if (rescale.p) p <- p / sum(p)
    if (abs(sum(p) - 1) > sqrt(.Machine$double.eps)) stop("probabilities must sum to 1.")
    expected <- setNames(total * p, names(x))
    variances <- expected * (1 - p)
    df <- length(x) - 1
  }
  if (any(expected < 5)) warning("Chi-squared approximation may be incorrect")
  excess <- x - expected
  allowance <- if (correct && identical(dim(x), c(2L, 2L))) min(0.5, abs(excess)) else 0
  method <- if (is.matrix(x)) "Pearson's Chi-squared test" else "Chi-squared test for given probabilities"
  .chiSquaredResult(c("X-squared" = sum((abs(excess) - allowance)^2 / expected)), df,
    method = paste0(method, if (allowance > 0) " with Yates' continuity correction"),
    data.name = do.call(.dataName, codes, quote = TRUE), observed = x, expected = expected,
    residuals = excess / sqrt(expected), stdres = excess / sqrt(variances)
  )
}

mcnemar.test <- function(x, y = NULL, correct = TRUE) {
  codes <- c(list(substitute(x)), if (!is.matrix(x)) list(substitute(y)))
  x <- .contingencyTable(x, y, codes)
  if (NROW(x) < 2L || NROW(x) != NCOL(x)) stop("'x' must be square with at least two rows and columns")
  differences <- (x - t(x))[upper.tri(x)]
  isCorrected <- correct && nrow(x) == 2L && differences != 0
  statistic <- sum((abs(differences) - isCorrected)^2 / (x + t(x))[upper.tri(x)])
  .chiSquaredResult(c("McNemar's chi-squared" = statistic), choose(nrow(x), 2),
    method = paste0("McNemar's Chi-squared test", if (isCorrected) " with continuity correction"),
    data.name = do.call(.dataName, codes, quote = TRUE)
  )
}
