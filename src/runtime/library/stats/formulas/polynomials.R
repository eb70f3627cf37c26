# The powers of `x` from 0 to `degree`, each less its projection on the lower ones.
.orthogonalPowers <- function(x, degree) {
  powers <- qr(outer(x, 0:degree, `^`))
  qr.qy(powers, diag(diag(powers$qr), length(x), degree + 1L))
}

poly <- function(x, ..., degree = 1, coefs = NULL, raw = FALSE, simple = FALSE) {
  if (...length() == 1L && length(..1) == 1L) {
    degree <- ..1
  } else if (...length() > 0L) {
    return(polym(x, ..., degree = degree, coefs = coefs, raw = raw))
  }
  if (NCOL(x) > 1L) {
    return(do.call(polym, c(asplit(unname(x), 2L), list(degree = degree, coefs = coefs, raw = raw))))
  }
  if (degree < 1) stop("'degree' must be at least 1")
  x <- drop(x)
  if (raw) {
    basis <- outer(x, seq_len(degree), `^`)
  } else {
    if (is.null(coefs)) {
      if (anyNA(x)) stop("missing values are not allowed in 'poly'")
      if (degree >= length(unique(x))) stop("'degree' must be less than number of unique points")
      centred <- x - mean(x)
      basis <- .orthogonalPowers(centred, degree)
      norms <- colSums(basis^2)
      centres <- colSums(centred * basis^2) / norms + mean(x)
      coefs <- list(alpha = centres[seq_len(degree)], norm2 = c(1, norms))
    } else {
      basis <- .polynomialsByRecurrence(x, degree, coefs)
    }
    basis <- (basis / rep(sqrt(coefs$norm2[-1L]), each = length(x)))[, -1L, drop = FALSE]
  }
  colnames(basis) <- seq_len(degree)
  if (simple) return(basis)
  structure(basis, coefs = if (!raw) coefs, degree = seq_len(degree), class = c("poly", "matrix"))
}

polym <- function(..., degree = 1, coefs = NULL, raw = FALSE) {
  variables <- lapply(unname(list(...)), as.vector)
  if (length(unique(lengths(variables))) != 1L) stop("arguments must have the same length")
  bases <- lapply(seq_along(variables), function(i) {
    poly(variables[[i]], degree = degree, coefs = coefs[[i]], raw = raw)
  })
  powers <- as.matrix(expand.grid(rep(list(0:degree), length(bases))))
  powers <- powers[rowSums(powers) %in% seq_len(degree), , drop = FALSE]
  factors <- lapply(seq_along(bases), function(i) cbind(1, bases[[i]])[, powers[, i] + 1L, drop = FALSE])
  products <- `colnames<-`(Reduce(`*`, factors), apply(powers, 1L, paste, collapse = "."))
  coefs <- if (!raw) lapply(bases, attr, "coefs")
  structure(products, degree = as.vector(rowSums(powers)), coefs = coefs, class = c("poly", "matrix"))
}

.polynomialsByRecurrence <- function(x, degree, coefs) {
  basis <- matrix(1, length(x), degree + 1L)
  for (k in seq_len(degree)) {
    earlier <- if (k > 1L) coefs$norm2[[k + 1L]] / coefs$norm2[[k]] * basis[, k - 1L] else 0
    basis[, k + 1L] <- (x - coefs$alpha[[k]]) * basis[, k] - earlier
  }
  basis
}

predict.poly <- function(object, newdata, ...) {
  if (missing(newdata)) return(object)
  coefs <- attr(object, "coefs")
  poly(newdata, degree = max(attr(object, "degree")), coefs = coefs, raw = is.null(coefs), simple = TRUE)
}

makepredictcall.poly <- function(var, call) {
  if (.isCallOf(call, c("poly", "polym")) || identical(call[1L], quote(stats::poly()))) {
    call$coefs <- attr(var, "coefs")
  }
  call
}
