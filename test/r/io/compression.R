path <- tempfile()
set.seed(1)
samples <- list(raw(), as.raw(rep(7, 1000)), as.raw(rep(1:2, 500)), as.raw(sample(0:255, 1e5, TRUE)))
for (bytes in samples) print(identical(memDecompress(memCompress(bytes, "bzip2"), "bzip2"), bytes))

saveRDS(women, path, compress = "bzip2")
rawToChar(readBin(path, "raw", 3))
identical(readRDS(path), women)

output <- gzcon(file(path, "wb"))
writeLines(c("first", "second"), output)
close(output)
readBin(path, "raw", 2)
readLines(path)
