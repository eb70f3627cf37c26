logLik <- function(object, ...) UseMethod("logLik")

logLik.logLik <- function(object, ...) object

print.logLik <- function(x, digits = getOption("digits"), ...) {
  shown <- toString(format(as.numeric(x), digits = digits))
  writeLines(sprintf("'log Lik.' %s (df=%s)", shown, paste(format(attr(x, "df")), collapse = "")))
  invisible(x)
}

nobs.logLik <- function(object, ...) attr(object, "nobs") %||% stop("no \"nobs\" attribute is available")

as.data.frame.logLik <- function(x, ...) as.data.frame(c(x), ...)

AIC <- function(object, ..., k = 2) UseMethod("AIC")

AIC.default <- function(object, ..., k = 2) {
  .informationCriterion("AIC", list(object, ...), substitute(list(object, ...)), function(likelihood) k)
}

BIC <- function(object, ...) UseMethod("BIC")

BIC.default <- function(object, ...) {
  penalty <- function(likelihood) log(attr(likelihood, "nobs") %||% NA)
  .informationCriterion("BIC", list(object, ...), substitute(list(object, ...)), penalty)
}

# A number for one fit, and for several a table whose rows are named by the arguments of `code`.
.informationCriterion <- function(name, fits, code, penalty) {
  likelihoods <- lapply(unname(fits), logLik)
  df <- vapply(likelihoods, attr, 0, "df")
  values <- -2 * vapply(likelihoods, as.numeric, 0) + df * vapply(likelihoods, penalty, 0)
  if (length(fits) == 1L) return(values)
  if (length(unique(unlist(lapply(likelihoods, attr, "nobs")))) > 1L) {
    complaint <- "models are not all fitted to the same number of observations"
    warning(simpleWarning(complaint, sys.call(sys.parent())))
  }
  setNames(data.frame(df, values, row.names = as.character(code[-1L])), c("df", name))
}

extractAIC <- function(fit, scale, k = 2, ...) UseMethod("extractAIC")
