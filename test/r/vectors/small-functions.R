outcome <- function(code) {
  report <- function(condition) cat(class(condition)[2L], ": ", conditionMessage(condition), "\n", sep = "")
  tryCatch(print(code), error = report, warning = report)
}
labels(c(a = 1, 2))
labels(matrix(1:4, 2, dimnames = list(r = c("x", "y"), NULL)))
set.seed(2)
jitter(c(1, 1, 2, 5.5, NA))
jitter(c(3, 3), amount = 0)
jitter(c(0, 0), factor = 2)
jitter(-7)
outcome(jitter("a"))
suppressWarnings(RNGversion("3.5.0"))
set.seed(1)
sample(5)
RNGversion("4.0.0")
RNGkind()
v <- numeric_version(c("1.2", "1.10.1", "1.2"))
unique(v)
rep(v[2], 2)
v[3] <- "4.0"
v[[1, 2]] <- 7
v[[c(2, 3)]] <- 9
is.na(v) <- 3
v
anyNA(v)
as.matrix(noquote(c("a", "b")))
mat.or.vec(2, 1)
mat.or.vec(1, 2)
c(grouping(c("z", "a", "z", "b"), c(2, 1, 1, 1)))
attr(grouping(c(3L, 1L, 3L)), "ends")
grepRaw("b+", "abbcb")
grepRaw("b+", "abbcb", all = TRUE, value = TRUE)
grepRaw("B", "abbcb", offset = 3, ignore.case = TRUE, all = TRUE)
grepRaw("b+", "abbcb", value = TRUE, invert = TRUE)
grepRaw(as.raw(c(0, 255)), as.raw(c(1, 0, 0, 255)), fixed = TRUE)
grepRaw("z", "abc", value = TRUE)
char.expand("me", c("mean", "max"))
char.expand("m", c("mean", "max"))
outcome(char.expand("z", "mean"))
numToBits(-1.5)
packBits(numToBits(c(pi, -2)), "double")
numToInts(c(1, pi))
order(I(c("b", "a")))

rle(c(a = 1, b = 1, c = 2))
sprintf("%s", as.POSIXlt("2020-01-30 10:20:30", tz = "UTC"))
as.vector(matrix(1:2, 1), "list")
head(table(g = c(1, 1, 2)), 1)
all.equal(c(1, 2, 3, 4), c(1, 2, 3, 5), scale = c(1, 2))
all.equal(list(a = 1, b = 2, c = 3), list(a = 1, d = 2))
colSums(cbind(p = c(1i, NA), q = 2), na.rm = TRUE)
format(c(1.5, 1e6), drop0trailing = TRUE)
summary(table(mtcars$cyl, mtcars$am))

rather_long_name <- 1
cbind(rather_long_name, 1 + 2, cos(pi * rather_long_name), deparse.level = 2)
options(digits = 5)
.Options$digits
