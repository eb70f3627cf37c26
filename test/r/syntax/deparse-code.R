show <- function(x, ...) writeLines(deparse(x, ...))

show(function(x, ..., by = c("a", "b")) {
  for (i in x) if (i) next else break
  if (a) { 1 } else if (b) 2 else { 3 }
  while (TRUE) repeat {}
  y <- switch(by, a = if (x) 1 else 2, b = , stop("no"))
  lapply(x, function(v) { { { { v } } } })
  x$`a b`[[1]][, -1]@c <<- !y %in% -z^2 / 3 %% 4
})
show(function(x) if (x) 1 else 2)
show(quote(a_long_function_name(first_argument = 1, second_argument = "two", third = c(3, 3, 3), fourth = 4)))
show(quote(first_long_term + second_long_term + third_long_term + fourth_long_term + fifth_long_term))
show(quote(`my f`(`an arg` = `a name`)))

# Calls that were built, not parsed, get the parentheses that they need.
show(call("*", quote(a + b), quote(c - d)))
show(call("-", quote(a - b), quote(c - d)))
show(call("^", quote(-a), quote(b^c)))
show(call("$", quote(a + b), quote(c)))
show(call("!", quote(a || b)))
show(call("==", quote(a < b), TRUE))
show(call("+", quote(if (a) b), 1))
show(call("f", call("=", quote(a), 1)))
show(as.call(list(quote(function(x) x), 1)))
show(call("+", 1, 2, 3))
show(call("%op%", 1))

# Syntax that has lost some of its parts
for (code in expression(if (a) b else c, x <- 1, x[1], (a), a * b, a / b, !a, while (a) b)) {
  show(code[1])
  show(code[1:2])
}
