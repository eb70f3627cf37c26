# Small functions at the edges of what they accept.
show_outcome <- function(expr) {
  withCallingHandlers(
    tryCatch(print(expr), error = function(e) cat("error:", conditionMessage(e), "\n")),
    warning = function(w) {
      cat("warning:", conditionMessage(w), "\n")
      invokeRestart("muffleWarning")
    }
  )
  invisible()
}

show_outcome(as.matrix(c(a = 1, b = 2)))
show_outcome(as.matrix(factor(c("x", "y"))))
show_outcome(as.matrix(list(1, "b")))
show_outcome(dim(as.matrix(integer())))
show_outcome(as.matrix(NULL))
show_outcome(attributes(as.array(structure(1:2, names = c("a", "b"), unit = "m"))))
show_outcome(unname(matrix(1:4, 2, dimnames = list(c("a", "b"), NULL))))
show_outcome(attributes(unname(data.frame(a = 1:2, row.names = c("x", "y")))))
show_outcome(as.Date(c(NA, NA)))
show_outcome(as.Date(TRUE))

dput(rle(c(a = 1, b = 1, c = 2, d = NA, e = NA)))
dput(rle(c(a = "x", b = "x")))
dput(rle(c(a = 1)))
dput(rle(character()))
show_outcome(rle(factor(1:2)))

groups <- c("b", "a", NA, "b", "a")
dput(unsplit(split(c(v = 1, w = 2, x = 3, y = 4, z = 5), groups), groups))
dput(unsplit(list(0, 1:2), groups))
dput(unsplit(split(factor(c("p", "q", "r", "p", "q")), groups), groups))
dput(unsplit(split(as.Date("2020-01-01") + 0:4, groups), groups))
dput(unsplit(split(list(1, "b", NULL, 4, 5), groups), groups))
frame <- data.frame(g = c(2, 1, 2, 1), h = c("u", "u", "v", "u"), k = factor(c("m", "n", "o", "p")))
str(unsplit(split(frame, frame$g), frame$g))
dput(row.names(unsplit(split(frame, frame[1:2], drop = TRUE), frame[1:2], drop = TRUE)))
show_outcome(unsplit(split(frame, frame[1:2]), frame[1:2]))

show_outcome(Position(function(x) x > 1, c(1, 2, 3), right = TRUE))
show_outcome(Position(is.na, list(), nomatch = 0))
show_outcome(sapply(c(first = "a", second = "b"), toupper))
show_outcome(sapply(character(), toupper))
for (typed in c("me", "mea", "mean", "z", "")) {
  show_outcome(char.expand(typed, c(one = "mean", two = "median", three = "meaning"), quote(warning("none"))))
}
dput(noquote("a", right = TRUE))
dput(noquote(structure("a", class = "mine")))
show_outcome(all.equal(y ~ x, ~x))
show_outcome(all.equal(y ~ x, y ~ z))
show_outcome(package_version(list(major = "3", minor = "1.2")))
show_outcome(asNamespace("base", base.OK = FALSE))
show_outcome(asNamespace(globalenv()))
dput(as.vector(srcref(srcfile("f"), c(1, 2, 3, 4))))
dput(as.vector(srcref(srcfile("f"), 1:6)))

adder <- function(a, b = 2) NULL
body(adder) <- expression(a + b)
show_outcome(adder(1))
show_outcome(body(adder) <- expression(a - b, 0))
show_outcome(adder(1))
.S3method("toString", "mine", function(x, ...) "registered")
show_outcome(toString(structure(1, class = "mine")))

counts <- as.table(matrix(c(0, NA, 2.5, 10), 2))
print(counts, zero.print = ".", na.print = "?")
print(table(character(), character()))
print(structure(list(1, 2), class = "listof"))
print(data.frame(a = 1:3, b = 4:6), row.names = c("x", "y", "z"))
print(data.frame(a = 1:3, b = 4:6), row.names = FALSE)
print(data.frame(a = integer()))
print(data.frame(row.names = 1:2))

show_outcome(weighted.mean(c(1, Inf, NA, 3), c(1, 0, 0, 3)))
show_outcome(weighted.mean(c(1, NA, 3), c(1, 5, 3), na.rm = TRUE))
show_outcome(weighted.mean(c(1, 2), c(1, NA)))
show_outcome(weighted.mean(c(1L, NA, 4L), na.rm = TRUE))
show_outcome(weighted.mean(1:2, 1))
dput(as.vector(cycle(ts(1:6, start = c(2000, 11), frequency = 12))))
show_outcome(glm.control(maxit = 0))
str(glm.control())
dput(relist(1:5, list(a = 0, c = list(d = c(0, 0), e = list()), f = c(x = 0, y = 0))))
show_outcome(stack(list(a = 1:2, b = integer(), c = mean, a = 3L))$ind)
show_outcome(stack(list(a = 1:2, b = integer()), drop = TRUE)$ind)
dput(trans3d(1:2, c(0.5, 1), 2, matrix(c(1:15, 20), 4)))

fit <- list(call = quote(model(formula = y ~ x, data = d, weights = w)), formula = y ~ x)
update(fit, . ~ . + z, weights = NULL, data = e, subset = keep, evaluate = FALSE)
update(fit, evaluate = FALSE)
show_outcome(update(list()))
identical(environment(as.formula("y ~ x")), globalenv())
identical(environment(as.formula("y ~ x", env = emptyenv())), emptyenv())

pdf(NULL)
str(curve(sqrt, 1, 100, n = 3, log = "x"))
str(curve(t^2, n = 2, add = TRUE, xname = "t"))
show_outcome(curve(y + 1))
show_outcome(curve(x, -1, 1, log = "x"))
show_outcome(curve(sum(x)))
invisible(dev.off())

c(1, absent = NULL)
c(1, absent = NULL, present = 2)
