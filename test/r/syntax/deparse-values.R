dput(list(1:3, c(1L, 3L), 3:1, c(1, 2, 3), 1e5, 123456.789, 1 / 3, 1e-20, -0.5, 100000L))
dput(list(c(NA, 1L), c(NA_integer_, NA), c(NA, NaN), NA_real_, c("a", NA), NA_character_))
dput(list(logical(), integer(), numeric(), character(), list(), NULL, as.raw(1:2), 1 - 2i))
dput(c(a = 1, `b c` = 2, 3))
dput(setNames(c(1, 2), c("a", NA)))
dput(list(a = list(b = NULL), f = sum, s = quote(x), e = expression(a, b = 1 + 2)))
dput(matrix(1:4, 2, dimnames = list(c("a", "b"), NULL)))
dput(structure(list(x = 1), class = c("child", "parent")))
dput(pairlist(a = 1, 2))
dput(formals(function(a, b = 2) NULL))

# Line breaks
dput(seq(0.5, 30))
deparse(letters, width.cutoff = 20)
deparse(as.list(month.name))
deparse(1:100 + 0, nlines = 2)
deparse1(seq(0.5, 30))

# Control options
x <- c(a = 1L, b = 5L, c = NA)
for (control in list(NULL, "keepInteger", "niceNames", "showAttributes", "all")) {
  writeLines(deparse(x, control = control))
}
deparse(c(0.1, 2), control = "digits17")
deparse(c(0.1, 2), control = "exact")
deparse(list(quote(a), quote(a + b)), control = "quoteExpressions")
tryCatch(deparse(1, control = "tidy"), error = conditionMessage)
tryCatch(deparse(1, width.cutoff = 5), warning = conditionMessage)

deparse(as.name("a b"))
deparse(as.name("a b"), backtick = TRUE)
options(scipen = 100)
deparse(1e10)
