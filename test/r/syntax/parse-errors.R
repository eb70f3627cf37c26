for (text in c(
  "a b", "x\ny z", "1 +", "f(1,\n2", "1 +\n", "'abc", "a\tb", "1 < 2 < 3", "a <- <- b", "a[1]]",
  "f(a$b = 1)", "if (a = 1) 2", "if (a) 1\nelse 2", "function(a,) 1", "a$1", "a %in b", "a;;b",
  "1.2.3", "a 'b'", "a %o% %o% b", "``", "for (1 in x) y"
)) {
  writeLines(tryCatch(parse(text = text), error = conditionMessage))
}

report <- function(code) print(tryCatch(code, error = identity))
report(str2lang("a; b"))
report(str2lang(c("a", "b")))
report(str2expression(1))
report(parse(textConnection("a b")))

# Nothing after the last expression wanted is read.
parse(text = "a; b; c d", n = 2)
parse(text = character())
