xor <- function(x, y) (x | y) & !(x & y)

logb <- function(x, base = exp(1)) if (missing(base)) log(x) else log(x, base)

factorial <- function(x) gamma(x + 1)

lfactorial <- function(x) lgamma(x + 1)

zapsmall <- function(x,
                     digits = getOption("digits"),
                     mFUN = function(x, ina) max(abs(x[!ina])),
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
    digits <- max(zero.digits, digits - as.numeric(log10(largest)))
  }
  round(x, digits = digits)
}

numToBits <- function(x) intToBits(numToInts(x))

numToInts <- function(x) {
  readBin(writeBin(as.double(x), raw(), endian = "little"), "integer", 2L * length(x), endian = "little")
}
