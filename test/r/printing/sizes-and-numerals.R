values <- list(NULL, 1, 1:10, 1:1000, letters, c("a", "a"), list(1, 2), c(a = 1), quote(a + b))
vapply(values, object.size, 0)
size <- object.size(numeric(1e4))
size
print(size, units = "auto")
format(size, units = "auto", standard = "SI")
format(size, units = "MiB", digits = 3)
numerals <- as.roman(c(1, 14, NA, 1999, 0))
numerals
numerals[2] * 2L
numerals > 3
as.integer(as.roman(c("xiv", "12")))
for (style in 1:3) {
  print(capture.output({
    bar <- txtProgressBar(0, 3, style = style, width = 6)
    for (i in c(1, 3, 2)) setTxtProgressBar(bar, i)
    close(bar)
  }))
}

as.roman(c("IIII", "iiiii"))
