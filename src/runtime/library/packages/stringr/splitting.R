# Cutting strings at a pattern.

str_split <- function(string, pattern, n = Inf, simplify = FALSE) {
  if (!is.numeric(n) || length(n) != 1L || is.na(n) || n < 1) {
    .stopType(n, "n", "a number larger than 1", environment())
  }
  search <- .search(string, pattern)
  pieces <- .split(search, n, search$kind == "boundary")
  if (isFALSE(simplify)) {
    return(pieces)
  }
  .asRows(pieces, if (is.na(simplify)) NA_character_ else "", if (is.finite(n)) n else 0L)
}

str_split_1 <- function(string, pattern) {
  .checkString(string, "string")
  str_split(string, pattern)[[1L]]
}

str_split_fixed <- function(string, pattern, n) {
  str_split(string, pattern, n = n, simplify = TRUE)
}

str_split_i <- function(string, pattern, i) {
  if (i == 0) {
    abort("`i` must not be 0.")
  }
  pick <- if (i > 0) function(pieces) pieces[i] else function(pieces) rev(pieces)[-i]
  vapply(str_split(string, pattern), pick, "")
}

word <- function(string, start = 1L, end = start, sep = fixed(" ")) {
  size <- .commonSize(list(string = string, start = start, end = end), environment())
  string <- rep_len(.asText(string), size)
  end <- rep_len(end, size)
  start <- rep_len(start, size)
  words <- lapply(str_locate_all(string, sep), invert_match)
  vapply(seq_len(size), function(i) {
    count <- nrow(words[[i]])
    range <- c(start[[i]], end[[i]])
    range <- ifelse(range < 0, range + count + 1L, range)
    if (anyNA(range) || any(range > count) || range[[2L]] < 1L) {
      return(NA_character_)
    }
    str_sub(string[[i]], words[[i]][max(1L, range[[1L]]), 1L], words[[i]][range[[2L]], 2L])
  }, "")
}
