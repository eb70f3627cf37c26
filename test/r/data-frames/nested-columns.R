d <- data.frame(a = 1:3)
dput(structure(d, note = "kept"))
as.matrix(structure(d, note = "kept"))
d$frame <- data.frame(inner = 4:6)
d$matrix <- cbind(only = 7:9)
d$unnamed <- matrix(1:3)
d
as.matrix(d)

flat <- ftable(Titanic)
head(flat, 3)
head(flat, c(2, 1))
tail(flat, 2)
tail(flat, 2, keepnums = TRUE)
