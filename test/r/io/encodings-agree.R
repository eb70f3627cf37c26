# Connections and iconv() know the same encodings.
samples <- c(latin1 = "caf\u00e9", CP850 = "gr\u00f6\u00dfe", CP1252 = "\u20ac 5", CP932 = "\u3042\u3044")
lineEnd <- charToRaw(if (.Platform$OS.type == "windows") "\r\n" else "\n")
for (encoding in names(samples)) {
  text <- samples[[encoding]]
  bytes <- iconv(text, "UTF-8", encoding, toRaw = TRUE)[[1]]
  con <- file("saved.txt", "w", encoding = encoding)
  writeLines(text, con)
  close(con)
  con <- file("saved.txt", encoding = encoding)
  isSameFile <- identical(readBin("saved.txt", "raw", 99), c(bytes, lineEnd))
  decoded <- c(readLines(con), iconv(list(bytes), encoding, "UTF-8"))
  cat(encoding, format(bytes), isSameFile, decoded == text, "\n")
  close(con)
}
iconv("\u3042", "UTF-8", "CP850")
iconv("a\u3042", "UTF-8", "CP850", sub = "?")

# So do the readers and writers of tables, and source().
for (encoding in c(names(samples), "UTF-32")) {
  text <- c(samples, "UTF-32" = "\u3042")[[encoding]]
  write.csv(data.frame(word = text), "saved.csv", fileEncoding = encoding, row.names = FALSE)
  read <- c(read.csv("saved.csv", fileEncoding = encoding)$word, scan("saved.csv", "", fileEncoding = encoding)[2])
  for (opener in list(file, gzfile)) {
    con <- opener("saved.R", "w", encoding = encoding)
    cat("'", text, "'\n", sep = "", file = con)
    close(con)
    read <- c(read, source("saved.R", encoding = encoding)$value)
  }
  cat(encoding, read == text, "\n")
}
iconv("a", "UTF-8", "UTF-16", toRaw = TRUE)
