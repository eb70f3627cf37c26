fft <- function(z, inverse = FALSE) {
  if (!is.numeric(z) && !is.complex(z) && !is.logical(z)) stop("non-numeric argument")
  values <- as.complex(z)
  # Transposing brings each dimension to the front in turn.
  extents <- if (length(z) > 0L) dim(z) %||% length(z)
  for (extent in extents) values <- t(.transformColumns(matrix(values, extent), inverse))
  `attributes<-`(c(values), attributes(z))
}

mvfft <- function(z, inverse = FALSE) {
  if (!is.matrix(z)) stop("vector-valued (multivariate) series required")
  z[] <- .transformColumns(z + 0i, inverse)
  z
}

# Cooley and Tukey's method, splitting by the least prime factor of the length.
.transformColumns <- function(z, inverse) {
  n <- nrow(z)
  if (n == 1L) return(z)
  candidates <- seq_len(floor(sqrt(n)))[-1L]
  radix <- c(candidates[n %% candidates == 0L], n)[[1L]]
  size <- n %/% radix
  parts <- .transformColumns(matrix(aperm(array(z, c(radix, size, ncol(z))), c(2L, 1L, 3L)), size), inverse)
  frequencies <- seq_len(n) - 1
  turns <- (if (inverse) 2 else -2) * frequencies / n
  roots <- complex(real = cospi(turns), imaginary = sinpi(turns))
  total <- 0
  for (phase in seq_len(radix)) {
    part <- parts[rep(seq_len(size), radix), seq(phase, ncol(parts), by = radix), drop = FALSE]
    total <- total + if (phase == 1L) part else part * roots[((phase - 1) * frequencies) %% n + 1]
  }
  total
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
