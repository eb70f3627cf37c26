for (x in list(
  1:11, c(1.5, 2:12), c(pi, 2:12), c(1e-20, 1:12), c(NA, 1:12 + 0), rep(TRUE, 12), as.raw(1:30),
  1:12 + 1i, letters, month.name, c(strrep("a", 200), "b"), character(), NULL, numeric(), list(),
  NA, NA_character_, c(a = 1L, b = 2L), matrix(0, 0, 2), array(1:2, 2), matrix(list(1, 2), 1),
  matrix("a", 1, 1, dimnames = list("r", NULL)), structure(c(a = 1, b = 2), class = "k"),
  structure(list(a = 1), class = c("k", "l")), pairlist(a = 1), simpleError("x"), as.roman(1:3),
  structure(1, b = structure(2, c = 3)), array(1:2, 2, list(side = c("l", "r")))
)) {
  str(x)
}
for (width in 1:9) str(rep(strrep("x", width), 30))
for (width in 1:9) str(rep(strrep("x", width), 100), give.head = FALSE)
str(list(letters, a = list(b = month.name, c = list()), NULL, f = function(x, y = 2) 1))
str(list(e = globalenv(), s = sum, i = `if`))
str(list(quote(a), quote(f(x)), y ~ x, expression(1), quote((a)), expression(a, b, c, d)))
str(quote({
  a
  b
}))
str(alist(a = ))
str(structure(function(x) 1, class = "k"))
str(letters, vec.len = 2)
str(pi, digits.d = 5)
str(list(a = list(b = list(c = 1))), max.level = 1)
str(list(1, 2, 3), list.len = 2)
str(1:3, give.head = FALSE)
str(list(a = 1:3), no.list = TRUE, comp.str = "@")
str(list(a = 1:3, b = list(1:2)), give.length = FALSE)
str(c(a = 1), give.attr = FALSE)
str(list(a = letters, b = 1:100 + .123), width = 30, strict.width = "cut")
str(list(a = letters), width = 30, strict.width = "wrap")
inspect <- function(given, absent) {
  nested <- list(a = 1, b = list(2))
  helper <- function(x) 1
  print(ls.str())
  lsf.str()
}
inspect(1:3)
