xor <- function(x, y) (x | y) & !(x & y)

logb <- function(x, base = exp(1)) if (missing(base)) log(x) else log(x, base)

factorial <- function(x) gamma(x + 1)

lfactorial <- function(x) lgamma(x + 1)

# `zero.digits` is the name that `min.d` had in earlier versions of R.
zapsmall <- function(x,
                     digits = getOption("digits"),
                     mFUN = function(x, ina) max(abs(x[!ina])),
                     min.d = zero.digits,
                     zero.digits = 0L) {
  if (!is.numeric(digits)) {
    stop("invalid 'digits'")
  }
  absent <- is.na(x)
  if (all(absent)) {
    return(x)
  }
  largest <- mFUN(x, absent)
  if (largest > 0) {
    digits <- max(min.d, digits - as.numeric(log10(largest)))
  }
  round(x, digits = digits)
}

numToBits <- function(x) intToBits(numToInts(x))

numToInts <- function(x) {
  readBin(writeBin(as.double(x), raw(), endian = "little"), "integer", 2L * length(x), endian = "little")
}
