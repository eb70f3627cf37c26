fails <- function(code) cat(tryCatch(code, error = conditionMessage), "\n")

match.arg(c("m", "s"), c("mean", "sum"), several.ok = "all")
fails(match.arg(c("m", "x"), c("mean", "sum"), several.ok = "all"))
fails(match.arg("m", "mean", several.ok = "some"))

sequence(2, from = 1:3, recycle = TRUE)
sequence(2, from = 1:3, recycle = FALSE)
sequence(2, by = integer(), recycle = TRUE)
findInterval(c(0, 2), 1:3, checkNA = FALSE)
zapsmall(c(1e9, 1234), digits = 4, min.d = -5)

provideDimnames(diag(2), use.names = TRUE)
provideDimnames(matrix(1:4, 2, dimnames = list(row = NULL, NULL)), use.names = TRUE)
provideDimnames(matrix(1:4, 2, dimnames = list(k = 1:2, NULL)), base = list(a = letters), use.names = TRUE)

days <- as.Date("2020-01-01") + c(0, 7, 21, 49)
diff(days, units = "weeks")
diff(days, differences = 2, units = "weeks")
diff(as.POSIXct(days), lag = 2, units = "hours")

str(all.equal(1, 1.5, giveErr = TRUE))
str(all.equal(0, 1e-10, giveErr = TRUE))
str(all.equal(1, 1, giveErr = TRUE))

folder <- tempfile()
dir.create(folder)
invisible(file.create(file.path(folder, c("a.b", "axb"))))
list.files(folder, "a.b", fixed = TRUE)

transform(1:2, y = 3)
class(tryCatch((function(x) get("x"))(), error = identity))
