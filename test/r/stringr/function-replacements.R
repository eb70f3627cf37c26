library(stringr)

str_replace_all(c(a = "ab", b = "c-d", c = "--"), "[a-z]", toupper)
str_replace_all(c("ab", "cd", NA), c("a", "d", "e"), toupper)
str_replace("a😀b😀", "😀", ~ paste0(.x, .x))
str_replace_all("abc", "x*", function(match) "-")
str_replace_all("abc", "b", function(match) 1)
str_replace_all("abc", "b", function(match) NA)
str_locate_all("😀a😀a", "a|😀")

long <- strrep("word 😀 ", 500)
identical(str_replace_all(long, "word", toupper), toupper(long))
