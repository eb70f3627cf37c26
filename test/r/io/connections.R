# Compares stderr too.
report <- function(code) {
  withCallingHandlers(
    tryCatch(print(code), error = function(e) cat("error:", conditionMessage(e), "\n")),
    warning = function(w) {
      cat("warning:", conditionMessage(w), "\n")
      invokeRestart("muffleWarning")
    }
  )
}
writeLines(c("one", NA, "três"), "a.txt")
cat("four", file = "a.txt", append = TRUE)
report(readLines("a.txt"))
report(readLines("a.txt", 9, ok = FALSE, warn = FALSE))
report(readLines("absent.txt"))
report(writeLines("x", "no/such/folder.txt"))
report(writeLines(1))
writeLines(c("a", "b"), sep = "|")
writeLines("to stderr", stderr())

con <- file("a.txt")
print(con)
report(isOpen(con))
open(con)
report(c(isOpen(con), isOpen(con, "r"), isOpen(con, "w")))
readLines(con, 1)
pushBack(c("x", "y"), con)
pushBackLength(con)
readLines(con, 1)
pushBack("joined ", con, newLine = FALSE)
readLines(con, 2)
report(writeLines("z", con))
close(con)
report(readLines(con))
report(close(stdout()))

con <- file("")
writeLines("anonymous", con)
readLines(con)
close(con)

con <- gzfile("c.gz", "w")
writeLines(c("zipped", "lines"), con)
close(con)
con <- gzfile("c.gz", "a")
writeLines("more", con)
close(con)
readLines("c.gz")
con <- gzcon(file("c.gz", "rb"))
readLines(con, 2)
close(con)

out <- textConnection("collected", "w")
cat("a\nb", file = out)
collected
isIncomplete(out)
textConnectionValue(out)
report(collected <- 1)
close(out)
collected
input <- textConnection(c("1 2", "3\n4"))
summary(input)$description
readLines(input)
readLines(input)
close(input)

writeBin(charToRaw("\xef\xbb\xbfmarked\r\nwindows\rmac\n"), "d.txt")
readLines("d.txt")
writeBin(as.raw(c(0x61, 0, 0x62, 10)), "nul.txt")
report(readLines("nul.txt"))
readLines("nul.txt", skipNul = TRUE)
showConnections(all = TRUE)
