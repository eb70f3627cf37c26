# Case, order and encoding.

str_to_upper <- function(string, locale = "en") {
  .changeCase(.asText(string), TRUE, locale)
}

str_to_lower <- function(string, locale = "en") {
  .changeCase(.asText(string), FALSE, locale)
}

.capitaliseEach <- function(string, unit, locale) {
  segments <- str_split(string, boundary(unit, skip_word_none = FALSE))
  pieces <- str_to_lower(unlist(segments), locale)
  first <- str_locate(pieces, "[\\p{L}\\p{N}]")
  str_sub(pieces, first, omit_na = TRUE) <- str_to_upper(str_sub(pieces, first), locale)
  owners <- factor(rep(seq_along(segments), lengths(segments)), seq_along(segments))
  vapply(split(pieces, owners), str_flatten, "", USE.NAMES = FALSE)
}

str_to_title <- function(string, locale = "en") {
  .capitaliseEach(string, "word", locale)
}

str_to_sentence <- function(string, locale = "en") {
  .capitaliseEach(string, "sentence", locale)
}

str_rank <- function(x, locale = "en", numeric = FALSE, ...) {
  .collationRank(.asText(x), locale, numeric, .strength(FALSE, ...))
}

str_order <- function(x, decreasing = FALSE, na_last = TRUE, locale = "en", numeric = FALSE, ...) {
  order(str_rank(x, locale, numeric, ...), decreasing = decreasing, na.last = na_last)
}

str_sort <- function(x, decreasing = FALSE, na_last = TRUE, locale = "en", numeric = FALSE, ...) {
  .asText(x)[str_order(x, decreasing, na_last, locale, numeric, ...)]
}

str_unique <- function(string, locale = "en", ignore_case = FALSE, ...) {
  string <- .asText(string)
  string[!duplicated(.collationRank(string, locale, FALSE, .strength(ignore_case, ...)))]
}

str_equal <- function(x, y, locale = "en", ignore_case = FALSE, ...) {
  .commonSize(list(x = x, y = y), environment())
  ranks <- .collationRank(c(.asText(x), .asText(y)), locale, FALSE, .strength(ignore_case, ...))
  ranks[seq_along(x)] == ranks[length(x) + seq_along(y)]
}

str_conv <- function(string, encoding) {
  iconv(string, encoding, "UTF-8")
}
