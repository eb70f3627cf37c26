# A pattern that has met only ASCII must still know the other letters when they come.
texts <- c("ab cd_1", "Zo\u00eb \u00c9a", "ab cd_1")
for (pattern in c("\\w+", "[[:upper:]]", "[^[:alpha:]]", "\\<[[:lower:]]", "[[:punct:]]|\\W")) {
  print(nchar(gsub(pattern, "", texts)))
  print(lengths(strsplit(texts, paste0("(", pattern, ") "))))
}
print(nchar(gsub("\\p{Lu}|\\P{L}", "", texts, perl = TRUE)))
print(nchar(gsub("[\\p{Greek}]|[^\\p{Han}]d", "", c(texts[1], "\u03b1\u4e2dd"), perl = TRUE)))
