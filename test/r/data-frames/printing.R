outcome <- function(code) {
  report <- function(condition) cat(class(condition)[2L], ": ", conditionMessage(condition), "\n", sep = "")
  tryCatch(print(code), error = report, warning = report)
}
mixed <- data.frame(
  n = c(1.5, NA, 1e6), s = c("left", NA, "é漢"), f = factor(c(NA, "a", "bb")), l = c(TRUE, NA, FALSE),
  d = as.Date(c("2020-01-01", NA, "2021-12-31")), z = c(1i, NA, 2),
  t = as.difftime(c(1, 2, 3), units = "mins")
)
mixed
print(mixed, right = FALSE)
print(mixed, row.names = FALSE, na.print = "-")
print(mixed[1:3], quote = TRUE, digits = 2)
print(mixed, max = 15)
format(mixed)
format(mixed[1:3], justify = "right", nsmall = 2, big.mark = ",")
format(mixed[1:2], width = 8)
str(format(mixed))
dput(format(mixed[1:2, 1:2]))
str(mixed)
data.frame(s = c("a\nb", "q\"", "\\"), e = "")
data.frame(p = c(1e-10, 1), q = c(123456.789, 0.1), r = 1e5, i = 100000L, raw = as.raw(1:2))
nested <- data.frame(id = 1:3)
nested$l <- list(1:3, letters, NULL)
nested$i <- I(list(1:30, list(1, "a"), NA))
nested$m <- matrix(c(1.5, 2:6), 3, dimnames = list(NULL, c("p", "q")))
nested$one <- scale(1:3)
nested$d <- data.frame(u = 3:1, v = c("a", "b", "c"))
nested
nested[2:3, -2]
str(nested)
summary(mixed[c("n", "f", "l", "d")])
dim(as.matrix(nested[c("id", "m", "d")]))
is.na(nested[c("id", "l", "m")])
local({
  old <- options(width = 40)
  on.exit(options(old))
  print(head(mtcars, 3))
  print(summary(iris))
})
mixed[0, 1:2]
mixed[0]
data.frame()
toString(data.frame(a = 1:2, b = "x"))
paste(data.frame(a = 1:2, f = factor("x")))
I(1:3)
I(list(a = 1))
format(I(list(1:3, "a")))
list(frame = data.frame(a = 1:2))
