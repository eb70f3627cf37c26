# The first element of a call can have a name too.
supplied <- function(...) match.call()[-1]
names(supplied(a = 1, b = 2))
str(as.list(supplied(a = 1, 2)))
sapply(supplied(x = p + q, y = r), deparse)
supplied(a = f, b = 2)$a
names(quote(c(hour, period = NA))[3])
renamed <- quote(f(x))
names(renamed) <- c("head", "")
names(renamed)
names(unname(renamed))
