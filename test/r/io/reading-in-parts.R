# Files that are larger than what is fetched at once.
set.seed(1)
lines <- paste0("\u3042", sample(1e6, 6000), "\u8868")
inPieces <- function(con) {
  on.exit(close(con))
  read <- character()
  while (length(more <- readLines(con, 700))) read <- c(read, more)
  identical(read, lines)
}
for (encoding in c("native.enc", "UTF-8", "CP932", "UTF-16LE")) {
  for (opener in list(file, gzfile)) {
    con <- opener("text", "w", encoding = encoding)
    writeLines(lines, con)
    close(con)
    cat(inPieces(opener("text", "rt", encoding = encoding)), "")
  }
}
for (ending in c("\r\n", "\r")) {
  writeBin(charToRaw(paste0(lines, ending, collapse = "")), "text")
  cat(inPieces(file("text", "r")), "")
}
con <- bzfile("text", "w")
writeLines(lines, con)
close(con)
inPieces(bzfile("text", "rt"))
con <- gzfile("text", "w")
writeLines(lines, con)
close(con)
inPieces(gzcon(file("text", "rb")))

# Invalid input is reported by the call that reaches it.
writeBin(c(rep(charToRaw("ok\n"), 5000), as.raw(c(0x81, 0x20, 0x0a))), "text")
con <- file("text", "r", encoding = "CP932")
readLines(con, 1)
tryCatch(readLines(con), warning = function(w) print(w))
close(con)

writeBin(1:50000, "numbers")
con <- file("numbers", "rb")
places <- sample(50000, 300)
numberAt <- function(place) {
  seek(con, 4 * (place - 1))
  readBin(con, "integer")
}
identical(vapply(places, numberAt, 0L), places)
invisible(seek(con, -8, "end"))
readBin(con, "integer", 5)
close(con)

con <- file("mixed", "wb")
writeBin(c(strrep("a", 9000), "b"), con)
for (n in c(3, 5000, 2)) serialize(as.numeric(n:1) + 0.5, con)
writeChar(strrep("\u00e9", 5000), con, eos = NULL)
close(con)
con <- file("mixed", "rb")
nchar(readBin(con, "character", 2))
replicate(3, sum(unserialize(con)))
nchar(readChar(con, c(4999, 5)))
close(con)

# An open file outlives its name.
writeLines(lines, "text")
con <- file("text", "r")
unlink("text")
inPieces(con)
