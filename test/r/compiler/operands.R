# Operands that line up take short cuts. Each result is printed in full, with its warnings and errors.
show <- function(expr) {
  outcome <- withCallingHandlers(
    tryCatch(expr, error = conditionMessage),
    warning = function(w) {
      cat("warning:", trimws(conditionMessage(w)), "\n")
      invokeRestart("muffleWarning")
    }
  )
  cat(deparse(outcome, width.cutoff = 500L), "\n")
}

labelled <- matrix(1:4, 2, dimnames = list(c("a", "b"), c("x", "y")))
operands <- list(
  2, 2L, NA, 0.5, c(k = 3), matrix(2L), c(1.5, NA, 3, 4), c(a = 1L, b = NA, c = 3L, d = .Machine$integer.max),
  c(TRUE, FALSE, NA, TRUE), 2:5, matrix(c(4, 3, 2, 1), 2), labelled
)
for (x in operands) {
  for (y in operands) show(list(x + y, x %/% y, x == y, x >= y))
}

# A sequence that is shifted stays compact.
show(list((1:3) + 1L, (1:3) - 4, (1:3) + 0.5, (1:3) + TRUE, ((1:3) + 1) - 1L, c(9, 8, 7, 6)[(1:3) + 1]))
show((2147483645:2147483647) + 1L)
show((2147483645:2147483647) + 1)

named <- c(a = 1, b = NA, 3)
cube <- array(1:8, c(2, 2, 2))
partly <- matrix(1:4, 2, dimnames = list(c("a", "b"), NULL))
pick <- function(i) list(named[i], labelled[2, 1], partly[2, 1], cube[2, 1, 2], labelled[1, , drop = FALSE])
for (i in list(1, 2, 3, 4, "a", "", "z")) show(pick(i))
for (i in list("a", "z", 2)) show(named[[i]])
show(cube[3, 1, 1])

edit <- function(x, i) {
  x[i] <- 7
  x[[i]] <- x[[i]] + 1
  x
}
for (i in list("b", "new", 3)) show(edit(named, i))
show(named)
fill <- function(a) {
  for (k in 1:2) a[1, k, k] <- 0L
  a
}
show(list(fill(cube), cube))

relabel <- function(x, labels) {
  names(x) <- labels
  attr(x, "unit") <- "m"
  class(x) <- "measure"
  x
}
show(relabel(1:2, c("a", "b")))
show(relabel(1:2, 1:3))
`names<-.shouting` <- function(x, value) `attr<-`(x, "names", toupper(value))
show(relabel(structure(1:2, class = "shouting"), c("a", "b")))

# An argument that is missing stays so on its way to a builtin.
rounded <- function(x, digits) round(x, digits)
repeated <- function(x, times, each) rep(x, times, each = each)
show(list(rounded(2.567, 1), repeated(1:2, 2), repeated(1:2, each = 2)))

show(list(pmax(c(1, NA, NaN, 4), 2), pmin(c(1, NA, NaN, 4), c(NA, 0), na.rm = TRUE), pmax(1L, c(NA, 0L, 2L))))
