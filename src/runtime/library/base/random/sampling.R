sample <- function(x, size, replace = FALSE, prob = NULL) {
  isCount <- length(x) == 1L && is.numeric(x) && is.finite(x) && x >= 1
  if (missing(size)) size <- if (isCount) x else length(x)
  if (isCount) {
    return(sample.int(x, size, replace, prob))
  }
  x[sample.int(length(x), size, replace, prob)]
}

RNGversion <- function(vstr) {
  version <- numeric_version(as.character(vstr), strict = FALSE)
  if (is.na(version) || length(unlist(version)) < 2L) stop("malformed version string")
  if (version < "1.7") .unsupported("the generator of R before 1.7.0")
  RNGkind("Mersenne-Twister", "Inversion", if (version < "3.6") "Rounding" else "Rejection")
}
