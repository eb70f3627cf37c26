library(rlang)
fails <- function(expr) tryCatch(expr, error = function(e) cat("Error:", conditionMessage(e), "\n"))
tree <- function(x) if (is.call(x)) sprintf("[%s]", paste(sapply(as.list(x), tree), collapse = " ")) else deparse(x)
x <- quote(a)
y <- quote(b + c)

# `!!` binds as tightly as a sign.
for (code in expression(
  !!x + 1, 1 + !!x + 2, 2 * !!x + 3, 1 + 2 * !!x + 3, !!x * !!y + !!x, !!x == 1 & !!y > 2, -!!x + 1,
  2^!!x + 1, !!x %in% z * 2, !!x:3 - 1, 1 - !!x - !!x - 2, !!2^2 + 1, (!!x), (!!x + 1), !(!!x), !x,
  1 + !!x * 2 < 3, f(!!x, k = !!y)[!!x], `!!`(x) + 1, !!-1 + z
)) cat(tree(eval(call("expr", code))), "\n")

expr(!!y * 2)
expr((!!x)(1))
expr((!!"f")(1))
expr(function(arg = !!x) !!y)
expr(`$`(df, !!x))
expr(f(!!NULL, !!!NULL, !!!list(k = 1, y), !!!c(u = 1, v = 2)))
expr({ first; !!!exprs(second, third) })
expr(f(!!!quote({ a; b })))
name <- "cyl"
expr(.data[[name]] + 1)
fails(expr(!!!list(1)))
fails(expr(f(!!!globalenv())))
fails(expr(!!absent))

# Dynamic dots.
str(list2(1, !!!list(a = 2, 3), !!name := 4, "{name}_{1 + 1}" := 5, b := 6, splice(list(7)), ))
str(list2())
fails(list2(1, , 2))
fails(list2(!!x))
fails(list2(f(x) := 1))
fails(list2(a = b := 1))
fails(a := 1)
str(dots_list(1, a = 2, a = 3, .homonyms = "last"))
str(dots_list(1 + 1, , b = 2, .ignore_empty = "all", .named = TRUE))
fails(dots_list(a = 1, 2, a = 3, .homonyms = "error"))
exprs(a, b = , !!x := 1, !!!list(y), )
exprs(a + b, c, .named = TRUE)
exprs(a := b, .unquote_names = FALSE)
pairlist2(a = , b = 1)
exec("paste", !!!list("a", "b"), sep = "-")
exec(list, y)
inject(rbind(!!!list(a = 1:2, b = 3:4)))
inject(quote(!!y))
early <- function() { inject(return(!!1)); 2 }
early()

labelled <- function(arg) list2("mean_{{ arg }}" := 1, {{ arg }} := 2, !!englue("{{ arg }}_{name}") := 3)
names(labelled(height))
qq_show(f(!!y, !!!1:2))
expr_interp(~ !!y + 1)
