# A tree of vector arithmetic is computed in one loop. Each is held against its operators called one by one,
# at a length that only compiled code fuses and at one that the tree walker fuses too.
one_by_one <- function(expr, env) {
  if (!is.call(expr)) {
    return(eval(expr, env))
  }
  operator <- match.fun(expr[[1]])
  do.call(operator, lapply(as.list(expr)[-1], one_by_one, env))
}

outcome <- function(value) {
  warnings <- character()
  keep <- function(w) {
    warnings <<- c(warnings, conditionMessage(w))
    invokeRestart("muffleWarning")
  }
  result <- withCallingHandlers(tryCatch(value, error = conditionMessage), warning = keep)
  # Where NA meets NaN, R too may give either.
  if (is.double(result) || is.complex(result)) result[is.na(result)] <- NA
  list(result, warnings)
}

operands <- function(n) {
  x <- rep_len(c(1.5, -2, 0, 8, 0.25), n)
  list2env(list(
    x = x, gaps = replace(x, 2, NA), counts = rep_len(c(3L, -1L, 0L, 7L), n), run = seq_len(n),
    lacking = rep_len(c(NA, 2L), n), huge = rep_len(c(1L, .Machine$integer.max), n),
    flags = rep_len(c(TRUE, FALSE), n), pair = c(1, 10), named = setNames(x, seq_len(n)),
    grid = matrix(x, 2), k = 2L, h = 0.5, absent = NA_integer_, z = complex(real = x, imaginary = 1)
  ))
}

random_tree <- function(leaves, depth) {
  if (depth == 0 || runif(1) < 0.15) {
    return(if (runif(1) < 0.15) 2 else as.name(sample(leaves, 1)))
  }
  operator <- sample(c("+", "-", "*", "/", "^", "%%", "%/%", "<", "==", "(", "negate", "abs"), 1)
  left <- random_tree(leaves, depth - 1)
  switch(operator,
    negate = call("-", left),
    abs = ,
    "(" = call(operator, left),
    call(operator, left, random_tree(leaves, depth - 1))
  )
}

set.seed(12)
for (n in c(20, 8200)) {
  env <- operands(n)
  before <- mget(ls(env), env)
  differing <- 0
  for (case in 1:250) {
    tree <- random_tree(sort(ls(env)), 3)
    whole <- eval(call("function", NULL, tree), env)
    if (!identical(outcome(whole()), outcome(one_by_one(tree, env)))) {
      differing <- differing + 1
      print(tree)
    }
  }
  cat(n, differing, identical(before, mget(ls(env), env)), identical(env$x, operands(n)$x), "\n")
}

scaled <- function(x, k) x * 2 + k / 4
print(scaled(c(NA, NaN, 1, 1), c(1L, 1L, NA, 2L)))

# An operand keeps the value that it had, whatever the rest of the tree does to its variable.
changing <- function(n) {
  x <- numeric(n)
  x[1] <- 1
  (x * 2 + 1) * {
    x[1] <- 100
    x
  }
}
print(c(changing(3)[1:2], changing(5000)[1:2]))

# A warning comes from its own operator, and before the next operand runs.
noisy <- function(x) {
  cat("operand\n")
  x
}
overflowing <- function(big) (big + 1L) * 0.5 + noisy(1)
for (n in c(2, 5000)) {
  withCallingHandlers(print(overflowing(rep(.Machine$integer.max, n))[1]), warning = function(w) {
    print(conditionCall(w))
    invokeRestart("muffleWarning")
  })
}

# A method gets an ordinary vector.
"+.tagged" <- function(e1, e2) c(typeof(e1), e1[1:2])
tag <- function(x) x * 2 + structure(1, class = "tagged")
print(c(tag(c(1, 2)), tag(as.numeric(1:5000))))
