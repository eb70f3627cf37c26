# Numbers
dput(c(1e3, .5, 5., 1E-2, 0xff, 0x1p-2, 0x1.8p1))
dput(list(1L, 1e3L, 0x10L, 2i, 1.5e2i))
dput(list(TRUE, NA, NULL, Inf, NaN, NA_integer_, NA_real_, NA_character_))
for (text in c("1.5L", "1e-3L", "2.L")) {
  writeLines(tryCatch(parse(text = text), warning = conditionMessage))
}

# Strings
dput(c("a\tb", 'say "hi"', "it's", "back\\slash", "\a\b\f\v\r", "\101\x42\103", "\001"))
dput(c("\u00e9\u{e8}", "\U0001F600", "\xc3\xa9"))
dput(c(r"(a\b)", R'[x)"]', r"--{}-"}--"))
dput("two
lines")

# Names
`odd name` <- 1
"quoted" <- 2
größe <- 3
c(`odd name`, quoted, größe)
"sum"(1, 2)
names(list(a = 1, "b c" = 2, `d` = 3, NULL = 4))
