# Only the C and POSIX locales order strings by their bytes.
words <- c("b", "A", "-", "\"G", "a", "B")
for (locale in c("C", "POSIX", "C.UTF-8")) {
  Sys.setlocale("LC_COLLATE", locale)
  print(sort(words))
}
