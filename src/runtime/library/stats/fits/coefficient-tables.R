printCoefmat <- function(x, digits = max(3L, getOption("digits") - 2L),
                         signif.stars = getOption("show.signif.stars"), signif.legend = signif.stars,
                         dig.tst = max(1L, min(5L, digits - 1L)), cs.ind = 1:k, tst.ind = k + 1,
                         zap.ind = integer(), P.values = NULL,
                         has.Pvalue = nc >= 4L && .namesPValues(colnames(x)[nc]),
                         eps.Pvalue = .Machine$double.eps, na.print = "NA", ...) {
  if (length(dim(x)) != 2L) stop("'x' must be coefficient matrix/data frame")
  nc <- ncol(x)
  if (isTRUE(P.values) && !has.Pvalue) stop("'P.values' is TRUE, but 'has.Pvalue' is not")
  P.values <- P.values %||% (has.Pvalue && getOption("show.coef.Pvalues", TRUE))
  k <- nc - has.Pvalue - if (missing(tst.ind)) 1L else length(tst.ind)
  values <- data.matrix(x)
  for (j in zap.ind) values[, j] <- zapsmall(values[, j], digits)
  statistics <- values[, seq_len(nc - has.Pvalue), drop = FALSE]
  cells <- .formatStatistics(statistics, cs.ind, tst.ind, digits, dig.tst)
  cells[is.na(statistics) & !is.nan(statistics)] <- na.print
  stars <- NULL
  if (P.values) {
    p <- as.vector(values[, nc])
    text <- format.pval(p, digits = dig.tst, eps = eps.Pvalue, na.form = na.print)
    cells <- cbind(cells, replace(text, is.nan(p), "NaN"))
    colnames(cells) <- colnames(values)
    if (isTRUE(signif.stars) && any(p < 0.1, na.rm = TRUE)) {
      stars <- symnum(p, c(0, 0.001, 0.01, 0.05, 0.1, 1), c("***", "**", "*", ".", " "), na = FALSE)
      cells <- cbind(cells, format(stars))
    }
  }
  print.default(cells, quote = FALSE, right = TRUE, na.print = na.print, ...)
  if (!is.null(stars) && signif.legend) .printSignificanceLegend(attr(stars, "legend"))
  invisible(x)
}

.namesPValues <- function(label) length(label) == 1L && grepl("^(Pr\\(|p[ .-]value)", label)

# Estimates and their errors share their decimal places, and so do test statistics.
.formatStatistics <- function(values, estimates, tests, digits, testDigits) {
  cells <- array("", dim(values), dimnames(values))
  for (j in setdiff(seq_len(ncol(values)), c(estimates, tests))) {
    cells[, j] <- format(values[, j], digits = digits)
  }
  if (length(estimates) > 0L) {
    sizes <- abs(values[, estimates])
    sizes <- sizes[is.finite(sizes) & sizes > 0]
    wholeDigits <- 1 + if (length(sizes) > 0L) floor(log10(min(sizes))) else 0
    cells[, estimates] <- format(round(values[, estimates], max(1L, digits - wholeDigits)), digits = digits)
  }
  if (length(tests) > 0L) cells[, tests] <- format(round(values[, tests], testDigits), digits = digits)
  shown <- which(!is.na(values))
  vanished <- shown[values[shown] != 0 & as.numeric(chartr(getOption("OutDec"), ".", cells[shown])) == 0]
  cells[vanished] <- format(values[vanished], digits = max(1L, digits - 1L))
  cells
}

.printSignificanceLegend <- function(legend) {
  width <- getOption("width")
  if (width < nchar(legend)) legend <- strwrap(legend, width = width - 2L, prefix = "  ")
  extraBytes <- max(nchar(legend, "bytes") - nchar(legend))
  cat("---\nSignif. codes:  ", legend, sep = "", fill = width + 4L + extraBytes)
}

# The estimates with their Wald tests, which are z tests if `df` is infinite.
.coefficientTable <- function(estimates, errors, df) {
  ratios <- estimates / errors
  p <- if (df > 0) 2 * pt(-abs(ratios), df) else ratios * NaN
  tests <- sprintf(c("%s value", "Pr(>|%s|)"), if (is.finite(df)) "t" else "z")
  labels <- list(names(estimates), c("Estimate", "Std. Error", tests))
  matrix(c(estimates, errors, ratios, p), ncol = 4L, dimnames = labels)
}

.printEstimates <- function(table, aliased, ...) {
  if (length(aliased) == 0L) return(cat("\nNo Coefficients\n"))
  note <- if (any(aliased)) sprintf(" (%d not defined because of singularities)", sum(aliased))
  cat("\nCoefficients:", note, "\n", sep = "")
  complete <- matrix(NA_real_, length(aliased), 4L, dimnames = list(names(aliased), colnames(table)))
  complete[!aliased, ] <- table
  printCoefmat(complete, na.print = "NA", ...)
}

.printCorrelations <- function(correlation, isSymbolic, digits, heading = "Correlation of Coefficients") {
  if (NCOL(correlation) < 2L) return()
  cat("\n", heading, ":\n", sep = "")
  if (isTRUE(isSymbolic)) return(print(symnum(correlation, abbr.colnames = NULL)))
  cells <- format(round(correlation, 2L), nsmall = 2L, digits = digits)
  cells[!lower.tri(cells)] <- ""
  print(cells[-1L, -ncol(cells), drop = FALSE], quote = FALSE)
}

.printOmissions <- function(omitted) {
  note <- naprint(omitted)
  if (nzchar(note)) cat("  (", note, ")\n", sep = "")
}

.vcov.aliased <- function(aliased, vc, complete = TRUE) {
  if (!complete || !any(aliased)) return(vc)
  full <- matrix(NA_real_, length(aliased), length(aliased), dimnames = rep(list(names(aliased)), 2L))
  full[!aliased, !aliased] <- vc
  full
}
