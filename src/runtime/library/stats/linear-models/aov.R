aov <- function(formula, data = NULL, projections = FALSE, qr = TRUE, contrasts = NULL, ...) {
  if (projections) .unsupported("argument 'projections' of 'aov'")
  call <- match.call()
  terms <- terms(as.formula(formula), specials = "Error", data = data)
  if (!is.null(attr(terms, "specials")$Error)) return(.stratifiedAov(terms, call, contrasts, parent.frame()))
  fitting <- call
  fitting[[1L]] <- quote(stats::lm)
  fitting$projections <- NULL
  fit <- eval(fitting, parent.frame())
  if (inherits(fit, "mlm")) .unsupported("'aov' with several responses")
  fit$call <- call
  structure(fit, class = c("aov", "lm"))
}

coef.aov <- function(object, complete = FALSE, ...) coef.default(object, complete)

vcov.aov <- function(object, complete = FALSE, ...) vcov.lm(object, complete, ...)

# The residual row is left out where it has no degrees of freedom.
.aovColumns <- function(fit) {
  columns <- .sequentialSquares(fit)
  if (fit$df.residual > 0L) .withFTests(columns) else lapply(columns, utils::head, -1L)
}

print.aov <- function(x, digits = getOption("digits"), tol = sqrt(.Machine$double.eps), ...) {
  if (!is.null(x$call)) {
    cat("Call:\n   ")
    dput(x$call, control = NULL)
  }
  columns <- .aovColumns(x)
  cat("\nTerms:\n")
  cells <- rbind(
    "Sum of Squares" = format(zapsmall(columns$`Sum Sq`), digits = digits),
    "Deg. of Freedom" = format(columns$Df)
  )
  print(cells, quote = FALSE, right = TRUE)
  cat("\n")
  if (x$df.residual > 0L) cat("Residual standard error: ", format(sigma(x), digits = digits), "\n", sep = "")
  if (x$rank > 0L) .printEstimability(x, tol)
  .printOmissionsPlainly(x$na.action)
  invisible(x)
}

.printEstimability <- function(fit, tol) {
  aliased <- is.na(fit$coefficients)
  if (any(aliased)) cat(sum(aliased), "out of", length(aliased), "effects not estimable\n")
  triangle <- abs(qr.R(fit$qr)[seq_len(fit$rank), seq_len(fit$rank), drop = FALSE])
  isBalanced <- sum(triangle[upper.tri(triangle)]) <= tol * sum(diag(triangle))
  cat(if (isBalanced) "Estimated effects are balanced\n" else "Estimated effects may be unbalanced\n")
}

.printOmissionsPlainly <- function(omitted) if (nzchar(naprint(omitted))) writeLines(naprint(omitted))

summary.aov <- function(object, intercept = FALSE, split, ...) {
  if (intercept || !missing(split)) .unsupported("'intercept' or 'split' in the summary of 'aov'")
  columns <- .aovColumns(object)
  padded <- format(c(names(columns$Df), if (0L %in% object$assign) "(Intercept)"))
  rows <- padded[seq_along(columns$Df)]
  columns$Df <- as.double(columns$Df)
  tables <- list(.anovaTable(columns, rows, NULL))
  structure(tables, class = c("summary.aov", "listof"), na.action = object$na.action)
}

print.summary.aov <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = FALSE,
                              signif.stars = getOption("show.signif.stars"), ...) {
  print(x[[1L]], digits = digits, signif.stars = signif.stars)
  .printOmissionsPlainly(attr(x, "na.action"))
  invisible(x)
}
