# Not on Windows: R gives other results there, which test/platform has.
tryCatch(normalizePath("absent"), warning = conditionMessage)
names(file.info("."))
dirname(tempfile()) == tempdir()
shQuote("a b")
file.path("a", "")
c(basename("a\\b"), dirname("C:\\a"), dirname("C:/a"), path.expand("~\\a"))

writeLines("a", "NUL")
readBin("NUL", "raw", 9)
dir.create("d/e", recursive = TRUE)
Sys.glob(c("*/", "d//*", "./d/../[d]/e"))
file.remove("d/e")

Sys.setenv(Colour = "red", COLOUR = "")
Sys.getenv(c("Colour", "COLOUR", "colour"), "unset")

# These count the bytes of a line end.
con <- file("b.txt", "w+")
cat("abc\ndef\n", file = con)
readLines(con)
cat("ghi\n", file = con)
readLines(con)
seek(con, 0, rw = "read")
readLines(con, 1)
seek(con, 4, rw = "write")
cat("DEF", file = con)
print(close(con))
readLines("b.txt")

for (encoding in c("latin1", "UTF-16LE", "CP1252")) {
  con <- file("e.txt", "w", encoding = encoding)
  writeLines("café", con)
  close(con)
  print(readBin("e.txt", "raw", 20))
  con <- file("e.txt", encoding = encoding)
  print(readLines(con))
  close(con)
}
readLines("e.txt")
readLines("e.txt", encoding = "latin1")
