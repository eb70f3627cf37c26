# Each shortcut for bare vectors and matrices must agree with the general route, which names force.
same <- function(label, quick, general) cat(label, identical(quick, unname(general)), "\n")
named <- function(x) {
  if (is.matrix(x)) `rownames<-`(x, seq_len(nrow(x))) else setNames(x, seq_along(x))
}

set.seed(3)
samples <- list(
  c(NA, NaN, runif(598)), c(NA, sample(599)), c(NA, runif(599) > 0.5), c(NA, paste(1:599)), as.list(1:600)
)
for (x in samples) {
  flags <- runif(600) > 0.3
  subscripts <- list(1:3, 590:600, 598:602, 7, 7.9, -1, -600, -601, 0, flags, replace(flags, 2, NA), 2:500)
  same(typeof(x), lapply(subscripts, function(i) x[i]), lapply(subscripts, function(i) unname(named(x)[i])))
  put <- function(x, i) `[<-`(x, i, value = rev(unname(x[i])))
  places <- list(c(5, 1, 5), c(2.9, 600), 600:1, c(1, 601))
  same("places", lapply(places, put, x = x), lapply(places, function(i) unname(put(named(x), c(i, 0)))))
  m <- matrix(x, 40)
  blocks <- function(m) lapply(list(m[2, ], m[, 15], m[2:4, 3:5], m[39:40, ], m[3, 2:3], m[, ]), unname)
  same("blocks", blocks(m), blocks(named(m)))
  edited <- function(m) {
    m[2, ] <- x[1:15]
    m[, 3] <- x[41:80]
    m[5:6, 7:8] <- x[1:4]
    m
  }
  same("edits", edited(m), edited(named(m)))
  same("transpose", t(m), t(named(m)))
}
try(m[41, ], silent = TRUE) |> cat()

formulas <- function(x, y) {
  lapply(list(
    x * 2 + y * 3, -(x + y) / (x - y), sqrt(abs(x * y)) + exp(x - 1), (x * y > 0.2) & (x + y < 1) | x != y,
    sum(x * y, na.rm = TRUE), (x[1:300] + 1) * (y[1:300] - 1), ifelse(x > y, x * 2, 0), (x > 0) / 2
  ), unname)
}
for (x in samples[1:3]) {
  kept <- x + 0
  same("formulas", formulas(x, rev(x)), formulas(named(x), rev(x)))
  same("operands", x + 0, kept)
}
m <- matrix(runif(12), 3)
same("product", m %*% t(m), named(m) %*% t(m))
same("column", m %*% c(1, 2, 3, 4), named(m) %*% c(1, 2, 3, 4))
try(m + t(m), silent = TRUE) |> cat()

# A method that keeps its operand must not see it overwritten.
Math.keeper <- function(x, ...) {
  kept <<- x
  NextMethod()
}
result <- abs(-structure(as.numeric(1:600), class = "keeper"))
reused <- runif(600) + 1
print(range(unclass(kept)))

# A long inner loop keeps its own compiled code when the code around it is compiled.
first_flagged <- function(flags, from) {
  for (i in seq_along(flags)) {
    flags[i] <- i %% 7 == 0
    if (flags[i] && i > from) return(c(i, sum(flags)))
  }
  -1
}
print(rowSums(sapply(60:160, function(from) first_flagged(logical(200), from))))
counts <- integer(100)
for (round in 1:100) for (i in 1:100) if (i > round) break else counts[i] <- i > 50
print(table(counts))

# Short vectors compute into their temporaries, which must never be a variable's value.
u <- c(1.5, NA, 3)
square <- matrix(c(1, 2, 3, 4), 2)
for (i in 1:50) {
  sums <- u + u
  results <- list((sums * 2) / u, 1 - (u - i), sums, u, square * square - 1, square + c(1, 2, 3, 4), u * 1:3, (u) * 2)
}
results

# Few draws from many do not list the population, and one element is cut from a bare list directly.
set.seed(1)
colSums(replicate(5, sample(1000, 19)))
stack <- list(1, "a", NULL, 4)
stack[[2]] <- NULL
stack[[7]] <- NULL
stack[3] <- NULL
str(stack)

# Long complex vectors are computed on their parts, and must equal the same done one element at a time.
z <- complex(real = c(1:19 / 7, NA), imaginary = c(Inf, 0, 18:1 / 3))
for (operator in c("+", "-", "*", "/", "^")) {
  f <- match.fun(operator)
  cat(operator, identical(f(z, rev(z)), mapply(f, z, rev(z))), identical(f(2, z), mapply(f, 2, z)), "\n")
}
squares <- z * z
alias <- structure(squares, dim = 4:5)
squares[2] <- 1i
print(c(Im(squares[2:3]), Im(alias[2:3]), Mod(alias)[4]))

# Large products go by panels, and blocks of doubles without a list of cells.
a <- matrix(sin(1:429), 39)
b <- matrix(cos(1:99), 11)
all.equal(a %*% b, apply(b, 2, function(column) a %*% column), tolerance = 1e-14)
identical(a[39:1, c(2, 2, 5)], sapply(c(2, 2, 5), function(j) rev(a[, j])))
sum(is.na(a[c(1:38, NA), c(1, NA)]))
identical(rbind(a, 1:11, a)[-(1:40), ], a)

# Lines and rectangles of an array, read and written.
cube <- array(as.numeric(1:60), c(3, 4, 5))
labelled <- structure(cube, dimnames = list(NULL, letters[1:4], NULL))
parts <- function(a) lapply(list(a[2, 3, ], a[, 2, 4], a[2, , ], a[2:3, 4, 2:4], a[, , 2:3], a[1, 1, 1]), unname)
same("cube", parts(cube), parts(labelled))
rewritten <- function(a) {
  a[2, 3, ] <- c(-1, -2, -3, -4, -5)
  a[, 1, 2:3] <- 0
  a[3, , 4:5] <- as.numeric(8:1)
  a[, , 1] <- c(7, 9)
  a
}
same("rewritten", rewritten(cube), rewritten(labelled))

# Long columns of a matrix, in any order.
for (tall in list(matrix(1:200, 50), matrix(as.numeric(1:200), 50), matrix(1:200 > 70, 50))) {
  picked <- function(m) lapply(list(m[c(50, 1:49), ], m[, c(4, 1)], m[c(NA, 1:40), 2:1]), unname)
  by_cell <- function(rows, columns) outer(rows, columns, function(i, j) tall[cbind(i, j)])
  same("tall", picked(tall), list(by_cell(c(50, 1:49), 1:4), by_cell(1:50, c(4, 1)), by_cell(c(NA, 1:40), 2:1)))
}

flags <- c(TRUE, NA, FALSE, TRUE)
str(list(ifelse(flags, 1:4, NA), ifelse(flags, flags, TRUE), ifelse(flags, -1L, 0.5), ifelse(flags, 1:2, 0L)))
