library(glue)
problem <- function(code) cat(tryCatch(code, error = conditionMessage), "\n")
name <- c("Ann", "Bo")

glue("Hello {name}, {{braces}} and {toupper('}')}")
glue("{a} ", "{b}", a = 1 / 3, b = a * 3, .sep = "| ")
glue("
    first
      second {name[1]}

    third \\
    joined
    ")
glue("  kept  ")
glue("line\n")
glue("\n\nblank\n\n")
glue("a\n  b\n  c")
glue("<<name>> {x}", .open = "<<", .close = ">>")
glue("{NA} {NULL}", .null = "none", .na = "?")
glue("{NA}", .na = NULL)
length(glue("{NULL}"))
glue("{ if (TRUE) { 'yes' } }")
glue("{x}", .transformer = function(text, envir) toupper(text))
glue_data(data.frame(n = 1:2, f = factor(c("u", "v"))), "{n}: {f}")
glue_collapse(1:4, ", ", last = " and ")
glue_collapse(letters, width = 10)
greeting <- glue("hi {name}")
class(greeting[1])
greeting[2] + "!"
as.character(greeting)
str(greeting)
list(greeting)
data.frame(greeting)
greeting == "hi Bo"
double_quote(name)
problem(glue("{absent}"))
problem(glue("{name"))
problem(glue("{1:2}{1:3}"))
loud <- toupper
glue_col("a {loud b {1 + 1} {loud c}} d")

# The line of the closing quote counts towards the indentation, unless it is empty.
trim(c("\n    deep\n  ", "top\n   deep\n ", "top\n   deep\n", "\n\n", "\n  joined\\\n  ", "a\n  \n  "))
