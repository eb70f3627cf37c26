# A file of some megabytes is written in pieces, and can still be sought in, truncated and appended to.
path <- tempfile()
block <- as.raw(rep_len(1:251, 700000))
con <- file(path, "wb")
for (i in 1:4) writeBin(block, con)
print(seek(con))
invisible(seek(con, 10))
writeBin(as.raw(c(255, 254)), con)
print(seek(con, 0, "end"))
for (i in 1:3) writeBin(block, con)
close(con)
bytes <- readBin(path, "raw", 1e7)
print(length(bytes))
print(bytes[9:13])
print(identical(bytes[-(1:12)], rep(block, 7)[-(1:12)]))

con <- file(path, "ab")
for (i in 1:4) writeBin(block, con)
close(con)
print(file.size(path))

con <- file(path, "wb")
for (i in 1:3) writeBin(block, con)
flush(con)
print(file.size(path))
close(con)

# Long columns, of which one turns out to hold doubles and one text.
n <- 70000
writeLines(c("a,b,c,d", paste(1:n, c(NA, 2:n), "-0", "-0", sep = ","), "1,0.5,x,3"), path)
d <- read.csv(path)
str(d)
print(colSums(d[-3], na.rm = TRUE))
str(read.csv(path, colClasses = c("numeric", "complex", "NULL", "integer"), nrows = 40))
