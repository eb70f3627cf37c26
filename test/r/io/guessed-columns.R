# read.table() keeps no text for a column while it seems to hold numbers. The result must be what
# type.convert() makes of the text, also where the column turns out to be something else.
fields <- c(
  "1", "-0", "0", "007", "12.50", "-0.0", "1.", ".5", "-", "1e3", "NA", "", " 3", "4 ", "\"5\"", "2147483647",
  "2147483648", "-2147483648", "0.000123456789012345", "1234567890123456", "0x1F", "Inf", "NaN", "T", "2i", "x",
  "1.2.3", "1-2", "+8", "9é"
)
differing <- character()
for (first in fields) {
  text <- c(paste(rep(first, length(fields)), collapse = ","), paste(fields, collapse = ","))
  asText <- read.csv(text = text, header = FALSE, colClasses = "character")
  guessed <- read.csv(text = text, header = FALSE)
  if (!identical(guessed, type.convert(asText, as.is = TRUE))) differing <- c(differing, first)
}
differing

str(read.csv(text = "a,b,c,d\n1.50,1,-0,NA\n007,2.0,3,\nx,NA,,NA"))
str(read.csv(text = "a,b\n-999,1.0\n2,-999", na.strings = "-999"))
str(read.csv2(text = "a;b\n1.5;1,5\n2;2"))
str(read.table(text = "1.2\n3.4", sep = "."))
str(read.csv(text = "a,b\n1,2#3\n4\n\n5,6", comment.char = "#"))
dput(read.csv(text = "a\n01,2\n02,3"))

# Long columns share the strings that repeat.
words <- paste0("w", (1:20000 * 7919) %% 9973)
identical(read.csv(text = c("a,b", paste0(words, ",", seq_along(words)))), data.frame(a = words, b = 1:20000))
