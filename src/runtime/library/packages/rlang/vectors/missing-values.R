`%||%` <- function(x, y) if (is.null(x)) y else x

`%|%` <- function(x, y) {
  if (!is_atomic(x)) abort(paste("Cannot replace missing values in an object of type", typeof(x)))
  if (typeof(x) != typeof(y)) {
    abort(sprintf("Replacement values must have type %s, not type %s", typeof(x), typeof(y)))
  }
  if (length(y) != 1L && length(y) != length(x)) {
    abort(sprintf("The replacement values must have size 1 or %d, not %d", length(x), length(y)))
  }
  replace(x, is.na(x), rep_len(y, length(x))[is.na(x)])
}

na_lgl <- NA

na_int <- NA_integer_

na_dbl <- NA_real_

na_chr <- NA_character_

na_cpl <- NA_complex_

are_na <- function(x) {
  if (!is_atomic(x)) abort(sprintf("`x` must be an atomic vector, not %s.", .describe(x)))
  is.na(x)
}

is_na <- function(x) is_scalar_vector(x) && is.na(x)

is_lgl_na <- function(x) identical(x, NA)

is_int_na <- function(x) identical(x, NA_integer_)

is_dbl_na <- function(x) identical(x, NA_real_)

is_chr_na <- function(x) identical(x, NA_character_)

is_cpl_na <- function(x) identical(x, NA_complex_)
