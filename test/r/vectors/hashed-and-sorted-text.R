# Long vectors of distinct strings are hashed and sorted in other ways than short ones.
set.seed(1)
word <- function(letters, size) paste(sample(letters, size, TRUE), collapse = "")
digest <- function(x) sum(as.numeric(x) * seq_along(x) %% 97, na.rm = TRUE)

words <- c(NA, "", "NA", paste0("w", sample(20000, 15000, TRUE)), NA)
print(c(length(unique(words)), digest(duplicated(words)), digest(match(rev(words), words[-5]))))
print(match(c("w0", NA, "NA", "", words[700]), words))

mixed <- replicate(400, word(c("a", "B", "b", "A", "_", " ", "1"), sample(0:10, 1)))
for (texts in list(mixed, paste0("shared/", mixed), c(mixed, "\u00e9a", "a\u00e9", NA), mixed[1:12])) {
  print(digest(order(texts, method = "radix")))
  print(digest(order(texts, decreasing = TRUE, method = "radix")))
}
small <- replicate(400, word(c("a", "b", "c"), sample(0:12, 1)))
print(digest(order(small)))

print(make.unique(c("a", "a", "a.1", "a", NA, NA, "a.2", "a.2")))
print(c(2L %in% c(2.5, 2), 2.5 %in% 2:3, TRUE %in% 1:2, NA %in% c(1, NaN), NaN %in% c(NA, NaN)))
print(c(match(-2147483648, c(NA, 1L)), match(0, c(1, -0)), match("b", c("a", NA), nomatch = 0L)))

texts <- c("0", "-0", "12.", ".5", "-.5", "-", ".", "1.2.3", "007", "0.1", "123456789.12345", "-2147483648")
print(suppressWarnings(as.numeric(texts)), digits = 17)
print(suppressWarnings(as.integer(texts)))
print(1 / as.numeric("-0"))
print(strtoi(c("101", "102", "2147483647", "2147483648", "-1", "z"), 2L))
print(strtoi(c("077", "2147483647", "2147483648"), 10L))
str(strsplit(c("a,b,,", ",a", "", "a::b:::c", "xyz"), c(",", ",", ",", "::", "")))
