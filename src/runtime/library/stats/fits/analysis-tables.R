# Tables of the analysis of variance or deviance.

.anovaTable <- function(columns, rows, heading) {
  table <- data.frame(lapply(columns, unname), row.names = rows, check.names = FALSE)
  structure(table, heading = heading, class = c("anova", "data.frame"))
}

print.anova <- function(x, digits = max(getOption("digits") - 2L, 3L),
                        signif.stars = getOption("show.signif.stars"), ...) {
  if (!is.null(attr(x, "heading"))) cat(attr(x, "heading"), sep = "\n")
  labels <- colnames(x) %||% stop("'anova' object must have colnames")
  hasP <- grepl("^(P|Pr)\\(", labels[[length(labels)]])
  tests <- which(labels %in% c("F", "F value", "Cp", "Chisq"))
  printCoefmat(x,
    digits = digits, signif.stars = signif.stars, has.Pvalue = hasP, P.values = hasP, cs.ind = NULL,
    zap.ind = setdiff(grep("^(P|Pr)\\(|Df$", labels, invert = TRUE), tests), tst.ind = tests,
    na.print = "", ...
  )
  invisible(x)
}

# Adds to a table of nested models the columns that test each change.
stat.anova <- function(table, test = c("Rao", "LRT", "Chisq", "F", "Cp"), scale, df.scale, n) {
  test <- match.arg(test)
  column <- function(labels) table[, intersect(labels, colnames(table))[[1L]]]
  if (test == "Cp") {
    estimated <- n - column(c("Res.Df", "Resid. Df"))
    return(cbind(table, Cp = column(c("RSS", "Resid. Dev")) + 2 * scale * estimated))
  }
  df <- table[, "Df"]
  change <- column(if (test == "Rao") "Rao" else c("Deviance", "Sum of Sq")) / scale * sign(df)
  change[which(df == 0 | change < 0)] <- NA
  if (test != "F") return(cbind(table, "Pr(>Chi)" = pchisq(change, abs(df), lower.tail = FALSE)))
  ratio <- change / abs(df)
  cbind(table, F = ratio, "Pr(>F)" = pf(ratio, abs(df), df.scale, lower.tail = FALSE))
}

.modelList <- function(fits) {
  formulas <- vapply(fits, function(fit) paste(deparse(formula(fit)), collapse = "\n"), "")
  paste0("Model ", format(seq_along(fits)), ": ", formulas, collapse = "\n")
}

# Leaves out, with a warning, the fits whose response is not that of the first.
.comparableFits <- function(fits, call) {
  responses <- vapply(fits, function(fit) deparse1(formula(fit)[[2L]]), "")
  isSame <- responses == responses[[1L]]
  if (!all(isSame)) {
    complaint <- "models with response %s removed because response differs from model 1"
    warning(simpleWarning(sprintf(complaint, sQuote(deparse1(responses[!isSame]))), call))
  }
  if (length(unique(vapply(fits[isSame], function(fit) length(fit$residuals), 0L))) > 1L) {
    stop(simpleError("models were not all fitted to the same size of dataset", call))
  }
  fits[isSame]
}
