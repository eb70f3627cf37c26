set.seed(1)
words <- vapply(1:40000, function(i) paste(sample(letters, 7, TRUE), collapse = ""), "")
lines <- sprintf("%05d: %s <%s@example.org>", seq_along(words), toupper(words), rev(words))

for (round in 1:4) {
  addresses <- regmatches(lines, regexpr("[a-z]+@[a-z.]+", lines))
  masked <- gsub("[aeiou]", "*", addresses)
  fields <- strsplit(lines, " ", fixed = TRUE)
}
print(sum(nchar(masked)))
print(sum(grepl("^[0-9]+: [A-M]", lines)))
print(length(unlist(fields)))

reverse <- function(word) paste(rev(strsplit(word, "")[[1]]), collapse = "")
print(sum(vapply(words, reverse, "") < words))

vowels <- 0
for (word in words) {
  for (i in seq_len(nchar(word))) {
    if (substr(word, i, i) %in% c("a", "e", "i", "o", "u")) vowels <- vowels + 1
  }
}
print(vowels)
