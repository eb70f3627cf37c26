fft <- function(z, inverse = FALSE) {
  if (!is.numeric(z) && !is.complex(z) && !is.logical(z)) stop("non-numeric argument")
  `attributes<-`(.transformAxes(z, dim(z) %||% length(z), inverse), attributes(z))
}

mvfft <- function(z, inverse = FALSE) {
  if (!is.matrix(z)) stop("vector-valued (multivariate) series required")
  if (!is.numeric(z) && !is.complex(z) && !is.logical(z)) stop("non-numeric argument")
  `attributes<-`(.transformColumns(z, nrow(z), inverse), attributes(z))
}

nextn <- function(n, factors = c(2L, 3L, 5L)) {
  if (length(factors) == 0L || any(factors <= 1)) stop("invalid factors")
  isSmooth <- function(m) {
    for (factor in factors) while (m %% factor == 0) m <- m / factor
    m == 1
  }
  vapply(pmax(1L, as.integer(n)), FUN.VALUE = 0L, function(m) {
    while (!is.na(m) && !isSmooth(m)) m <- m + 1L
    m
  })
}

convolve <- function(x, y, conj = TRUE, type = c("circular", "open", "filter")) {
  type <- match.arg(type)
  counts <- c(length(x), length(y))
  if (type == "circular" && counts[[1L]] != counts[[2L]]) stop("length mismatch in convolution")
  if (type != "circular") {
    x <- c(numeric(counts[[2L]] - 1L), x)
    y <- c(y, numeric(counts[[1L]] - 1L))
  }
  result <- fft(fft(x) * if (conj) Conj(fft(y)) else fft(y), inverse = TRUE) / length(x)
  if (type == "filter") result <- result[counts[[2L]]:counts[[1L]]]
  if (is.numeric(x) && is.numeric(y)) Re(result) else result
}
