tree <- function(x) {
  if (!is.call(x)) return(deparse(x))
  paste0("(", paste(vapply(as.list(x), tree, ""), collapse = " "), ")")
}
show_tree <- function(text) cat(text, " => ", tree(str2lang(text)), "\n")

for (text in c(
  "-a^b", "a^-b^c", "-a:b", "a:b %in% c * d", "a - b - c", "a ** b", "!a == b", "a == !b & c",
  "a | b & c", "~a + b", "a ~ b ~ c", "a <- b <- c", "a -> b -> c", "a ->> b", "a = b <- c",
  "a <- b = c", "a := b + 1", "a$b[1]@c(d)", "a::b(c)", "-a$b", "if (a) b else c + d",
  "a + if (b) c else d * e", "if (a) if (b) c else d", "while (a) b = c", "a[[b[1]]]",
  "x |> f(1) |> g()", "x + 1 |> f()", "x |> f(y = _)", "a +\n b", "(a\n + b)", "{a\n + b}",
  "{if (a) b\n\n else c}", "{;a;;b}", "f(a # note\n = 1)"
)) {
  show_tree(text)
}
length(parse(text = "a; b\n\n# note\nc;"))
length(quote(x[, , ]))
(\(x, y = x + 1) x * y)(2)
